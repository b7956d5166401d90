# Builds dfa.so and dfa for the gcc on the PATH, or for another: make GCC=gcc-11
# docs/reference/installing.md lists the targets and the variables.

GCC ?= gcc

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.PHONY: all deps deps-lint deps-slow clean FORCE

# `deps` and `clean` change what make has already looked at. Other goals on the same command
# line wait for them, even under -j, and then run in a new make.
first_goals := $(filter deps deps-lint deps-slow clean,$(MAKECMDGOALS))
later_goals := $(filter-out $(first_goals),$(MAKECMDGOALS))

ifeq ($(first_goals),)
include plugin/make/compiler.mk
include plugin/make/plugin.mk
include plugin/make/models.mk
include plugin/make/command.mk
include plugin/make/html.mk
include plugin/make/install.mk
include testsuite/harness/check.mk
include testsuite/benchmarks/measure.mk
include testsuite/harness/lint.mk
else
.NOTPARALLEL:
.PHONY: $(later_goals) later-goals
$(later_goals): later-goals
	@:
later-goals: $(first_goals)
	@$(MAKE) $(later_goals)
endif

deps:
	@plugin/make/deps '$(GCC)'

deps-lint:
	@plugin/make/deps --packages clang-format-14 clang-tidy-14 shellcheck flake8 mypy groff-base eslint

deps-slow:
	@plugin/make/deps --packages $(shell sed -n 's/^# Needs: //p' testsuite/tests/slow/*.sh testsuite/tests/slow/*.py | xargs)

clean:
	rm -rf .build dfa dfa.so dfa-launch dfa-*.tar.gz dfa_*.deb
