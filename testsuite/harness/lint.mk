# The linters. Test inputs are faulty on purpose, and are left out.

linters := lint-format lint-tidy lint-shell lint-python lint-javascript lint-manual
.PHONY: lint $(linters)
lint: $(linters)

CLANG_FORMAT ?= clang-format-14
CLANG_TIDY ?= clang-tidy-14

other_code := $(packer_source) $(command_sources) $(unit_sources) \
    $(wildcard testsuite/tests/unit/support/*.c testsuite/benchmarks/claims/*.cc testsuite/benchmarks/claims/*/*.c) \
    $(wildcard testsuite/benchmarks/reproduction/*.c) \
    $(filter-out $(wildcard testsuite/tests/models/inputs/probes_*),$(wildcard testsuite/tests/models/inputs/*.c))
headers := $(wildcard plugin/*/*.h plugin/*/*/*.h plugin/*/*/*/*.h testsuite/tests/unit/*.h testsuite/tests/unit/support/*.h \
    testsuite/benchmarks/claims/*.h testsuite/benchmarks/claims/*/*.h testsuite/benchmarks/reproduction/*.h)

# $(call scripts,SUFFIX,INTERPRETER): by name, or by the first line.
scripts = $(sort $(shell find testsuite -name inputs -prune -o -name '*.$1' -print; \
    grep -rlE '^.!/.*$2$$' --exclude-dir=inputs .ci plugin testsuite))

lint-format:
	@$(CLANG_FORMAT) --dry-run --Werror $(core_sources) $(adapter_sources) $(other_code) $(headers) \
	    $(wildcard testsuite/tests/models/inputs/*.[ch])

lint-tidy: $(patsubst %,$(BUILD_DIR)/%.tidy,$(core_sources) $(adapter_sources) $(other_code))

tidy = $(CLANG_TIDY) --quiet $< -- $1 >$@.log 2>&1 && touch $@ || { cat $@.log; exit 1; }

$(BUILD_DIR)/testsuite/tests/models/%.tidy: c_flags += -D_GNU_SOURCE

$(BUILD_DIR)/plugin/command/%.tidy: c_flags += $(command_flags)

$(BUILD_DIR)/%.c.tidy: %.c $(headers) .clang-tidy
	$(call step,TIDY)$(call tidy,$(c_flags) -iquote testsuite/tests/unit/support)

$(BUILD_DIR)/%.cc.tidy: %.cc $(headers) .clang-tidy
	$(call step,TIDY)$(call tidy,$(cxx_flags))

lint-shell:
	@shellcheck --shell=bash --external-sources $(call scripts,sh,sh)

lint-python:
	@flake8 $(call scripts,py,python3)
	@mypy --strict --scripts-are-modules --no-error-summary --cache-dir=.build/mypy \
	    $(call scripts,py,python3)

# A Node.js that is not Debian's does not look for modules where Debian keeps them.
lint-javascript:
	@NODE_PATH=/usr/share/nodejs eslint --format unix $(filter %.js,$(html_assets))

lint-manual:
	@! groff -man -ww -z docs/dfa.1 2>&1 | grep .
