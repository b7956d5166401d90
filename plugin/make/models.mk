# Compiles plugin/models/ into the plugin. A mistake in a model stops the build.

model_files := $(sort $(wildcard plugin/models/*/*.model))
packer_objects := $(patsubst %,$(BUILD_DIR)/%.o,$(packer_source) $(filter plugin/support/% \
    plugin/summary/text/% plugin/summary/summary.c plugin/summary/bind/library.c \
    plugin/ir/scalar.c plugin/ir/span.c,$(core_sources)))

$(BUILD_DIR)/pack-models: $(packer_objects)
	$(call step,LD )$(CC) $(code_flags) $(CFLAGS) -Wl,--gc-sections $(LDFLAGS) -o $@ $^

$(BUILD_DIR)/models.list: FORCE
	$(call record,$(model_files))

$(BUILD_DIR)/models.c: $(BUILD_DIR)/pack-models $(model_files) $(BUILD_DIR)/models.list
	$(call step,GEN)$< $(model_files) >$@

$(BUILD_DIR)/models.o: $(BUILD_DIR)/models.c
	$(call step,CC )$(compile_c) -Werror=overflow -c -o $@ $<

-include $(BUILD_DIR)/$(packer_source).d
