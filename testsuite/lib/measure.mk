# The measurements of docs/measurements.md. ARGS goes to the tool: make bench ARGS=--quick

measurements := bench mutation soundness scale harm
.PHONY: $(measurements)

$(measurements): $(PLUGIN)
	@$(test_environment) JOBS=$(JOBS) testsuite/tools/$@ $(ARGS)

# The plugin again, with one more file that makes the compiled program check its claims.
claims_plugin := $(BUILD_DIR)/claims/dfa.so
claims_object := $(BUILD_DIR)/claims/instrument.o
claims_hooks := -Wl,--wrap=builder_finish,--wrap=report_proof,--wrap=run_checks,--wrap=scalar_fold

soundness check-slow: $(claims_plugin)
soundness check-slow: export DFA_CLAIMS_PLUGIN = $(abspath $(claims_plugin))

$(claims_plugin): $(objects) $(claims_object) $(BUILD_DIR)/link.command
	$(call step,LD )$(link) $(claims_hooks) -o $@ $(objects) $(claims_object)

$(claims_object): testsuite/tools/claims/instrument.cc $(BUILD_DIR)/compile.command
	$(call step,CXX)$(compile_cxx) -MMD -MP -c -o $@ $<

-include $(claims_object:.o=.d)
