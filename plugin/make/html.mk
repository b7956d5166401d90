# Compiles the report's page, style and script into the command, as html_page_css and the like.

html_assets := $(addprefix plugin/command/html/page.,html css js)

$(BUILD_DIR)/html-assets.c: $(html_assets) plugin/make/html.mk
	$(call step,GEN)for file in $(html_assets); do \
	    echo "const unsigned char html_page_$${file##*.}[] = {" && \
	    od -An -v -tu1 $$file | sed 's/[0-9][0-9]*/&,/g' && echo '0};'; done >$@

$(BUILD_DIR)/html-assets.o: $(BUILD_DIR)/html-assets.c $(BUILD_DIR)/compile.command
	$(call step,CC )$(compile_c) -c -o $@ $<

$(BUILD_DIR)/dfa: $(BUILD_DIR)/html-assets.o
