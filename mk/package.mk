# The other forms that the library ships in, and the checks of what it promises a host.
#
#   make amalgamation    loam.c and loam.h in build/amalgamation
#   make dist            a source archive in build
#   make examples        build and run the programs in docs/examples
#   make check-library   exports, imports, size, stack and use from C++
#   make check-dist      build and install the archive elsewhere, and link an example with that
#   make tsan            contexts on several threads, under ThreadSanitizer

AMALGAMATION := $(BUILD)/amalgamation
DIST := loam-$(VERSION)
DIST_FILES := $(wildcard Makefile LICENSE README.md .ci .clang-format .clang-tidy .gitignore \
    benchmarks docs encodings include mk src tests tools)
EXAMPLES := $(patsubst docs/examples/%.c,$(BUILD)/examples/%,$(wildcard docs/examples/*.c))
HOST_FLAGS = -std=c11 $(WARNINGS) -Iinclude

# The library must stay under 500 KB, so what runs once for each statement or call, and not for
# each ground rule or conflict, is compiled for size.
COLD_SOURCES := \
    $(addprefix src/api/,explain/* externals files grounding lifetime options recipe statistics) \
    $(addprefix src/parse/,legacy_* modernize* formula_parser input reading) \
    $(addprefix src/parse/,syntax_error unparse value) \
    $(addprefix src/ground/,lower_* bounds constants exclusion rewrite safety split)
$(call objects_of,$(wildcard $(COLD_SOURCES:%=%.c))): \
    OBJECT_FLAGS += $(if $(filter -O2 -O3,$(CFLAGS)),-Os)

.PHONY: amalgamation dist examples check-library check-dist tsan
CI_TARGETS += examples check-library check-dist tsan

amalgamation: $(AMALGAMATION)/loam.c

$(AMALGAMATION)/loam.c: mk/amalgamate.awk include/loam.h $(LIBRARY_SOURCES) \
    $(wildcard $(addsuffix *.h,$(sort $(dir $(LIBRARY_SOURCES)))))
	@mkdir -p $(@D)
	cp include/loam.h $(@D)/loam.h
	@awk -v version=$(VERSION) -f mk/amalgamate.awk $(LIBRARY_SOURCES) > $@

dist:
	rm -rf $(BUILD)/$(DIST)
	mkdir -p $(BUILD)/$(DIST)
	cp -R $(DIST_FILES) $(BUILD)/$(DIST)
	cd $(BUILD) && tar -czf $(DIST).tar.gz $(DIST)
	rm -rf $(BUILD)/$(DIST)

check-dist: dist
	+sh tests/api/check-dist.sh $(BUILD)/$(DIST).tar.gz

$(BUILD)/examples/%: docs/examples/%.c $(BUILD)/libloam.a
	@mkdir -p $(@D)
	$(LINK) $(HOST_FLAGS) $^ -o $@

examples: $(EXAMPLES)
	@for example in $^; do echo "$$example" && "$$example" || exit; done

check-library: $(BUILD)/libloam.a $(BUILD)/libloam.so $(BUILD)/portability/gcc-O0.o
	CC='$(CC)' CXX='$(CXX)' sh tests/api/check-library.sh $(BUILD) $(BUILD)/portability/gcc-O0.o

$(BUILD)/tsan/threads: tests/api/programs/threads.c $(AMALGAMATION)/loam.c
	@mkdir -p $(@D)
	clang $(HOST_FLAGS) -O1 -g -pthread -fsanitize=thread $^ -o $@

# ThreadSanitizer cannot start under the widest address randomisation, so that is off if it can be.
tsan: $(BUILD)/tsan/threads
	$$(setarch -R true 2>/dev/null && echo setarch -R) $<

$(BUILD)/benchmarks/embedding: benchmarks/embedding.c $(BUILD)/libloam.a
	@mkdir -p $(@D)
	$(LINK) $(HOST_FLAGS) $^ -o $@

WIZARDSET := ../shared/workloads/pcg/wizardset.lp

.PHONY: bench-embedding
bench-embedding: $(BUILD)/benchmarks/embedding
	$<
	@if [ -r $(WIZARDSET) ]; then $< $(WIZARDSET) n=6; else echo "Skipped: no $(WIZARDSET)."; fi
