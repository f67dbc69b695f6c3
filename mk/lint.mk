# Formatting and static analysis of every C file. `make -j` spreads clang-tidy over the cores.

CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy
FILES ?= $(wildcard include src tests benchmarks docs encodings tools)
LINTED := $(sort $(shell find $(FILES) -name '*.[ch]'))
TIDY_TARGETS := $(addprefix tidy/,$(filter %.c,$(LINTED)))

.PHONY: lint format format-check tidy $(TIDY_TARGETS)

lint: format-check tidy

format:
	@$(CLANG_FORMAT) -i $(LINTED)

format-check:
	@$(CLANG_FORMAT) --dry-run --Werror $(LINTED)

tidy: $(TIDY_TARGETS)

$(TIDY_TARGETS): tidy/%:
	@$(CLANG_TIDY) --quiet $* -- $(LANGUAGE_FLAGS) $(TEST_CPPFLAGS) -fno-caret-diagnostics
