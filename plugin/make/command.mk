# Compiles and links the dfa command, which shares the plugin's core and needs Jansson.

command := $(dir $(PLUGIN))dfa
command_sources := $(filter plugin/command/%,$(c_sources))
command_objects := $(command_sources:%=$(BUILD_DIR)/%.o)
core_objects := $(core_sources:%=$(BUILD_DIR)/%.o) $(BUILD_DIR)/models.o

JANSSON_LIBS ?= -ljansson
has_jansson := $(shell $(CC) $(CPPFLAGS) -E -include jansson.h -x c /dev/null >/dev/null 2>&1 && echo yes)
command_flags := -D_GNU_SOURCE -DDFA_GCC_PATH=$(call quote,"$(shell command -v $(GCC))")
link_command := $(CC) $(code_flags) $(CFLAGS) -Wl,--gc-sections $(LDFLAGS)

$(command_objects): private compile_c += $(command_flags)
$(command_objects): $(BUILD_DIR)/command.flags

$(BUILD_DIR)/command.flags: compiler-is-ready
	$(call record,$(command_flags))

$(BUILD_DIR)/command.link: compiler-is-ready
	$(call record,$(link_command) $(command_objects) $(core_objects) $(JANSSON_LIBS))

$(BUILD_DIR)/dfa: $(command_objects) $(core_objects) $(BUILD_DIR)/command.link
	$(call step,LD )$(link_command) -o $@ $(filter %.o,$^) $(JANSSON_LIBS)

all: $(command)

ifeq ($(has_jansson),yes)
$(command): $(BUILD_DIR)/dfa $(PLUGIN)
	@$(put_in_place)
else
$(command): $(PLUGIN)
	@echo >&2 "dfa: the dfa command is not built, since Jansson's header is missing."
	@echo >&2 "dfa: Run 'make deps', or install libjansson-dev and ninja-build."
endif

# Without the command, the plugin shows what one file does.
.PHONY: demo
demo: $(command)
ifeq ($(has_jansson),yes)
	$(command) check --cache=$(BUILD_DIR)/demo docs/demo.c docs/demo-port.c || [ $$? = 1 ]
else
	$(GCC) -fplugin=$(if $(findstring /,$(PLUGIN)),,./)$(PLUGIN) -c docs/demo.c -o $(BUILD_DIR)/demo.o
endif

-include $(command_objects:.o=.d)
