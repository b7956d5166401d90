# Compiles and links the plugin. Each compiler has its own objects, so switching back is free.

.DEFAULT_GOAL := all

PLUGIN ?= dfa.so
CFLAGS ?= -O2 -g
CXXFLAGS ?= $(CFLAGS)
OBJCOPY ?= objcopy
BUILD_DIR ?= .build/$(gcc_target)-$(gcc_version)$(if $(UBSAN),-ubsan)

packer_source := plugin/make/pack_models.c
c_sources := $(sort $(wildcard plugin/*/*.c plugin/*/*/*.c plugin/*/*/*/*.c))
core_sources := $(filter-out $(packer_source) plugin/command/%,$(c_sources))
adapter_sources := $(sort $(wildcard plugin/gcc/*.cc plugin/gcc/*/*.cc plugin/gcc/*/*/*.cc))
objects := $(patsubst %,$(BUILD_DIR)/%.o,$(core_sources) $(adapter_sources)) $(BUILD_DIR)/models.o

warnings := -Wall -Wextra $(if $(WERROR),-Werror)
# The core sees no GCC header. compat.h checks that its locations are wide enough.
defines := $(if $(filter 11.% 12.% 13.% 14.%,$(gcc_version)),-DDFA_NARROW_LOCATIONS)
c_flags := -std=c11 -iquote plugin $(defines) $(warnings)
cxx_flags := -std=gnu++17 -iquote plugin -isystem $(gcc_plugin_dir)/include $(defines) $(warnings) \
    -fno-exceptions -fno-rtti -fno-threadsafe-statics
ubsan_flags := -fsanitize=undefined -fno-sanitize-recover=all

# Every compile pays for loading the plugin: export next to nothing, and link with the C driver
# so that libstdc++ is not loaded.
code_flags := -fPIC -fvisibility=hidden -fno-plt -ffunction-sections -fdata-sections \
    $(if $(UBSAN),$(ubsan_flags))
compile_c := $(CC) $(c_flags) $(code_flags) $(CPPFLAGS) $(CFLAGS)
compile_cxx := $(CXX) $(cxx_flags) $(code_flags) -fvisibility-inlines-hidden $(CPPFLAGS) $(CXXFLAGS)
link := $(CC) -shared $(code_flags) $(CFLAGS) -Wl,-O1,--as-needed,--gc-sections $(LDFLAGS)

# $(call step,LABEL) starts a recipe line: it prints LABEL, or with V=1 the command.
step = @mkdir -p $(@D)$(newline)$(if $(V),,@echo '  $1 $(or $(filter %.c %.cc,$<),$@)';)
define newline


endef

# $(call record,TEXT) is a recipe that touches its target only when TEXT has changed.
quote = '$(subst ','\'',$1)'
record = @mkdir -p $(@D); printf '%s\n' $(call quote,$1) | cmp -s - $@ || \
    printf '%s\n' $(call quote,$1) >$@

all: $(PLUGIN)

# The launcher uses the plugin that is beside it.
launcher := $(dir $(PLUGIN))dfa-launch
$(launcher): plugin/launcher/dfa-launch
	@install -D $< $@

# The rename leaves a program that is running with the old file unharmed.
put_in_place = cmp -s $< $@ || { mkdir -p $(@D) && cp $< $@.new && mv -f $@.new $@ && \
    echo 'Built $@ for $(GCC) $(gcc_version)'; }

$(PLUGIN): $(BUILD_DIR)/plugin.so $(launcher) FORCE
	@$(put_in_place)

$(BUILD_DIR)/plugin.so: $(objects) $(BUILD_DIR)/link.command
	$(call step,LD )$(link) -o $@ $(objects)

$(BUILD_DIR)/plugin/%.c.o: plugin/%.c $(BUILD_DIR)/compile.command
	$(call step,CC )$(compile_c) -MMD -MP -c -o $@ $<

# Weak references let the wrong GCC load the plugin, which can then say what is wrong.
$(BUILD_DIR)/plugin/%.cc.o: plugin/%.cc $(BUILD_DIR)/compile.command
	$(call step,CXX)$(compile_cxx) -fno-lto -MMD -MP -c -o $@ $< && $(OBJCOPY) --weaken $@

# An update of the compiler's package can change what the plugin's version check compares.
gcc_identity = $(shell cksum '$(gcc_plugin_dir)/include/plugin-version.h' 2>/dev/null)

$(BUILD_DIR)/compile.command: compiler-is-ready
	$(call record,$(compile_c) $(compile_cxx) $(gcc_identity))

$(BUILD_DIR)/link.command: compiler-is-ready
	$(call record,$(link) $(objects))

-include $(objects:.o=.d)
