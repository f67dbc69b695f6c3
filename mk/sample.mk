#   make bench-bias    how far --sample is from the true odds; see docs/sampling.md

.PHONY: bench-bias

$(BUILD)/benchmarks/bias: $(wildcard benchmarks/bias/*.[ch]) $(BUILD)/libloam.a
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) $(filter-out %.h,$^) $(LDLIBS) -lm -o $@

bench-bias: $(BUILD)/benchmarks/bias
	@$<
