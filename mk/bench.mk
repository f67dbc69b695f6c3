# Benchmarks; docs/performance.md has the method. Each target is one recipe, so that even under
# `make -j` nothing else runs beside it.

BENCH := $(BUILD)/bench
BENCH_PROGRAMS := $(BENCH)/measure $(BUILD)/benchmarks/embedding

.PHONY: bench bench-quick bench-maze bench-growth bench-docs

$(BENCH)/measure: benchmarks/measure.c
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) $^ -o $@

bench: $(BUILD)/loam $(BENCH_PROGRAMS)
	@sh benchmarks/compare.sh $(BUILD) full
	@$(MAKE) -s --no-print-directory bench-embedding > $(BENCH)/embedding.txt; status=$$?; \
	    echo; sed 's/^/- /' $(BENCH)/embedding.txt | tee $(BENCH)/embedding.md; exit $$status

bench-quick: $(BUILD)/loam $(BENCH_PROGRAMS)
	@sh benchmarks/compare.sh $(BUILD) quick

bench-maze: $(BUILD)/loam $(BENCH_PROGRAMS)
	@sh benchmarks/longest-maze.sh $(BUILD) > $(BENCH)/maze.md && cat $(BENCH)/maze.md

bench-growth: $(BUILD)/loam $(BENCH_PROGRAMS)
	@sh benchmarks/growth.sh $(BUILD) > $(BENCH)/growth.md && cat $(BENCH)/growth.md

# Measures afresh, and puts the results in docs/performance.md.
bench-docs: bench
	@sh benchmarks/publish.sh $(BUILD)
