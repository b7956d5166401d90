# Builds the unit tests and runs the suite.

.PHONY: check check-slow check-chroot

TESTS ?=
JOBS ?= $(if $(TESTS),1,$(shell nproc))

unit_dir := $(BUILD_DIR)/unit
unit_flags := -O1 -g -fsanitize=address $(ubsan_flags) -fno-omit-frame-pointer
compile_unit := $(CC) $(c_flags) -iquote testsuite/tests/unit/support $(unit_flags)
unit_sources := $(wildcard testsuite/tests/unit/*.c)
unit_library_objects := \
    $(patsubst %,$(unit_dir)/%.o,$(core_sources) $(wildcard testsuite/tests/unit/support/*.c))

# With TESTS, only the unit tests that it names are built.
named_tests := $(addprefix testsuite/tests/,$(patsubst tests/%,%,$(patsubst testsuite/%,%,$(TESTS:/=))))
named_units := $(filter $(unit_sources),$(wildcard $(named_tests) $(named_tests:=/*.c)))
unit_programs := \
    $(patsubst testsuite/tests/unit/%.c,$(unit_dir)/bin/%,$(if $(TESTS),$(named_units),$(unit_sources)))

$(unit_dir)/%.c.o: %.c $(unit_dir)/command
	$(call step,CC  for unit tests:)$(compile_unit) -MMD -MP -c -o $@ $<

$(unit_dir)/library.a: $(unit_library_objects) $(unit_dir)/members
	@rm -f $@
	$(call step,AR )$(AR) qcs $@ $(unit_library_objects)

$(unit_programs): $(unit_dir)/bin/%: $(unit_dir)/testsuite/tests/unit/%.c.o $(unit_dir)/library.a
	$(call step,LD )$(compile_unit) -o $@ $(filter %.o,$^) $(unit_dir)/library.a $(unit_libraries)

# The command's parsers are fuzzed with the others.
fuzzed_objects := $(patsubst %,$(unit_dir)/%.o,$(filter $(addprefix plugin/command/, \
    base/% database/% jobs/depfile.c request.c),$(command_sources)))
$(fuzzed_objects): private compile_unit += $(command_flags)
$(unit_dir)/bin/fuzz: private unit_libraries := $(JANSSON_LIBS)
$(unit_dir)/bin/fuzz: $(fuzzed_objects)

$(unit_dir)/command: compiler-is-ready
	$(call record,$(compile_unit))

$(unit_dir)/members: FORCE
	$(call record,$(unit_library_objects))

test_environment = DFA_PLUGIN='$(abspath $(PLUGIN))' DFA_GCC='$(GCC)' DFA_GXX='$(GXX)' \
    DFA_NATIVE_CC='$(CC)' DFA_UNIT_DIR='$(abspath $(unit_dir))/bin'

check: all $(unit_programs)
	@$(test_environment) DFA_TESTS='$(TESTS)' testsuite/harness/run $(BUILD_DIR)/check $(JOBS)

check-slow: all
	@$(test_environment) DFA_TESTS=slow testsuite/harness/run $(BUILD_DIR)/check-slow $(JOBS)

CHROOT ?= $(HOME)/.cache/dfa-forky
COMPILERS ?= gcc-13 gcc-14 gcc-15 gcc-16

check-chroot:
	@env -u MAKEFLAGS TESTS='$(TESTS)' JOBS='$(JOBS)' MIRROR='$(MIRROR)' \
	    testsuite/harness/check-in-chroot '$(CHROOT)' $(COMPILERS)

-include $(unit_library_objects:.o=.d) $(fuzzed_objects:.o=.d) $(unit_sources:%=$(unit_dir)/%.d)
