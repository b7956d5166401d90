# The measurements of docs/maintainers/measurements.md. ARGS goes to the tool: make bench ARGS=--quick

measurements := bench mutation soundness reproduce scale harm
.PHONY: $(measurements)

$(measurements): $(PLUGIN)
	@$(test_environment) JOBS=$(JOBS) testsuite/benchmarks/$@ $(ARGS)

reproduce: all

# The plugin again, with more files that make the compiled program check its claims.
claims_plugin := $(BUILD_DIR)/claims/dfa.so
claims_objects := $(patsubst testsuite/benchmarks/%.cc,$(BUILD_DIR)/%.o,$(wildcard testsuite/benchmarks/claims/*.cc))
claims_hooks := -Wl,--wrap=builder_finish,--wrap=infer_unit,--wrap=report_proof \
    -Wl,--wrap=scalar_fold,--wrap=arrival_restrict,--wrap=summary_finish

soundness check-slow: $(claims_plugin)
soundness check-slow: export DFA_CLAIMS_PLUGIN = $(abspath $(claims_plugin))

$(claims_plugin): $(objects) $(claims_objects) $(BUILD_DIR)/link.command
	$(call step,LD )$(link) $(claims_hooks) -o $@ $(objects) $(claims_objects)

$(BUILD_DIR)/claims/%.o: testsuite/benchmarks/claims/%.cc $(BUILD_DIR)/compile.command
	$(call step,CXX)$(compile_cxx) -MMD -MP -c -o $@ $<

-include $(claims_objects:.o=.d)
