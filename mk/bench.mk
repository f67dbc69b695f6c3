# Benchmarks; docs/performance.md has the method. Each target is one recipe, so that even under
# `make -j` nothing else runs beside it.

BENCH := $(BUILD)/bench
BENCH_PROGRAMS := $(patsubst benchmarks/%.c,$(BENCH)/%,$(wildcard benchmarks/*.c))

.PHONY: bench bench-quick bench-maze bench-docs

$(BENCH_PROGRAMS): $(BENCH)/%: benchmarks/%.c $(BUILD)/libloam.a
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) $^ -o $@

bench: $(BUILD)/loam $(BENCH_PROGRAMS)
	@sh benchmarks/compare.sh $(BUILD) full
	@$(BENCH)/embedding > $(BENCH)/embedding.md && echo && cat $(BENCH)/embedding.md

bench-quick: $(BUILD)/loam $(BENCH_PROGRAMS)
	@sh benchmarks/compare.sh $(BUILD) quick

bench-maze: $(BUILD)/loam $(BENCH_PROGRAMS)
	@sh benchmarks/longest-maze.sh $(BUILD) > $(BENCH)/maze.md && cat $(BENCH)/maze.md

# Measures afresh, and puts the results in docs/performance.md.
bench-docs: bench
	@sh benchmarks/publish.sh $(BUILD)
