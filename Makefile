# Builds dfa.so for the gcc on the PATH, or for another: make GCC=gcc-11
# docs/building.md lists the targets and the variables.

GCC ?= gcc

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.PHONY: all deps clean FORCE

# `deps` and `clean` change what make has already looked at. Other goals on the same command
# line wait for them, even under -j, and then run in a new make.
first_goals := $(filter deps clean,$(MAKECMDGOALS))
later_goals := $(filter-out deps clean,$(MAKECMDGOALS))

ifeq ($(first_goals),)
include plugin/make/compiler.mk
include plugin/make/plugin.mk
include testsuite/lib/check.mk
else ifneq ($(later_goals),)
.PHONY: $(later_goals) later-goals
$(later_goals): later-goals
	@:
later-goals: $(first_goals)
	@$(MAKE) $(later_goals)
endif

deps:
	@plugin/make/deps '$(GCC)'

clean:
	rm -rf .build dfa.so dfa-*.tar.gz
