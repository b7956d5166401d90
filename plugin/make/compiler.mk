# What follows from $(GCC), the compiler that will load the plugin.

# The C++ driver beside a C driver: /opt/gcc/bin/gcc-12 gives /opt/gcc/bin/g++-12.
cxx_driver = $(patsubst %$(notdir $1),%,$1)$(patsubst cc,c++,$(subst gcc,g++,$(notdir $1)))

GXX ?= $(call cxx_driver,$(GCC))
gcc_version := $(shell $(GCC) -dumpfullversion 2>/dev/null)
gcc_target := $(shell $(GCC) -dumpmachine 2>/dev/null)
gcc_plugin_dir := $(shell $(GCC) -print-file-name=plugin 2>/dev/null)

# A cross compiler's plugin runs on this machine, so the native compiler builds it.
native_target := $(or $(shell gcc -dumpmachine 2>/dev/null),$(gcc_target))
ifeq ($(origin CC),default)
CC := $(if $(filter $(native_target),$(gcc_target)),$(GCC),gcc)
endif
ifeq ($(origin CXX),default)
CXX := $(if $(filter $(native_target),$(gcc_target)),$(GXX),g++)
endif

.PHONY: compiler-is-ready
compiler-is-ready:
	@plugin/make/deps --check '$(GCC)' '$(firstword $(CXX))'
