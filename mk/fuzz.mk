# libFuzzer on each input format, through grounding and solving, under ASan and UBSan.
#
#   make fuzz                           ten minutes on each format, one after another
#   make fuzz-aspif FUZZ_SECONDS=20     one format
#
# The inputs in tests/fuzz/FORMAT start the search, and the parse suite replays them. What it learns
# stays in $(BUILD)/fuzz/corpus; a failing input is saved in $(BUILD)/fuzz. To shrink one:
#
#   FUZZ_FORMAT=aspif build/fuzz/fuzzer -minimize_crash=1 -runs=10000 FILE

FUZZ_CC ?= clang
FUZZ_SECONDS ?= 600
FUZZ_FORMATS := clingo5 gringo3 aspif
FUZZ_CFLAGS := -O1 -g -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all
FUZZ_OBJECTS := $(call objects_of,tests/fuzz/target.c tests/parse/exercise.c)

.PHONY: fuzz fuzzer $(FUZZ_FORMATS:%=fuzz-%)

fuzzer:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/fuzz LTO=no CC='$(FUZZ_CC)' \
	    CFLAGS='$(FUZZ_CFLAGS)' CPPFLAGS=-Itests $(BUILD)/fuzz/fuzzer

$(BUILD)/fuzzer: $(FUZZ_OBJECTS) $(LIBRARY_OBJECTS)
	@echo "link $@"
	@$(LINK) -fsanitize=fuzzer $^ -o $@

fuzz: $(FUZZ_FORMATS:%=fuzz-%)

$(FUZZ_FORMATS:%=fuzz-%): fuzz-%: fuzzer
	@mkdir -p $(BUILD)/fuzz/corpus/$*
	FUZZ_FORMAT=$* $(BUILD)/fuzz/fuzzer -max_total_time=$(FUZZ_SECONDS) -max_len=400 -timeout=10 \
	    $(if $(filter-out aspif,$*),-dict=tests/fuzz/words.dict) -verbosity=0 -print_final_stats=1 \
	    -artifact_prefix=$(BUILD)/fuzz/$*- $(FUZZ_FLAGS) $(BUILD)/fuzz/corpus/$* tests/fuzz/$*

-include $(BUILD)/obj/tests/fuzz/target.d
