# The measurements of docs/measurements.md. ARGS goes to the tool: make bench ARGS=--quick

measurements := bench mutation
.PHONY: $(measurements)

$(measurements): $(PLUGIN)
	@$(test_environment) JOBS=$(JOBS) testsuite/tools/$@ $(ARGS)
