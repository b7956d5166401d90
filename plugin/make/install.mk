# Installation and the source archive.

.PHONY: install uninstall dist

version := $(shell sed -n 's/^.define DFA_VERSION "\(.*\)"/\1/p' plugin/support/version.h)

# Without PREFIX the plugin goes where -fplugin=dfa looks. With it, each compiler still has a
# folder of its own, since a plugin fits only the compiler that it was built for.
ifdef PREFIX
PLUGINDIR ?= $(PREFIX)/lib/gcc/$(gcc_target)/$(shell $(GCC) -dumpversion)/plugin
else
PLUGINDIR ?= $(gcc_plugin_dir)
endif
BINDIR ?= $(or $(PREFIX),/usr/local)/bin
MANDIR ?= $(or $(PREFIX),/usr/local)/share/man

# The shell of make may leave the tilde of PREFIX=~/.local as it is.
path = $(call quote,$(if $(filter ~ ~/%,$(firstword $1)),$(HOME)$(shell \
    printf %s $(call quote,$1) | cut -c2-),$1))
installed_plugin = $(call path,$(DESTDIR)$(PLUGINDIR)/dfa.so)
installed_launcher = $(call path,$(DESTDIR)$(BINDIR)/dfa-launch)
installed_manual = $(call path,$(DESTDIR)$(MANDIR)/man1/dfa.1)

$(BUILD_DIR)/dfa.1: docs/dfa.1 plugin/support/version.h
	$(call step,GEN)sed 's/@VERSION@/$(version)/' $< >$@

install: $(BUILD_DIR)/plugin.so $(BUILD_DIR)/dfa.1
	@install -D -m 644 $(BUILD_DIR)/plugin.so $(installed_plugin) || { echo >&2 \
	    'dfa: cannot install there. Without root, run: make install PREFIX="$$HOME/.local"'; exit 1; }
	@install -D plugin/launcher/dfa-launch $(installed_launcher)
	@install -D -m 644 $(BUILD_DIR)/dfa.1 $(installed_manual)
	@printf 'Installed %s\n' $(installed_plugin) $(installed_launcher) $(installed_manual)
	@printf 'Use it with: %s -fplugin=%s\n' '$(GCC)' \
	    $(if $(filter $(gcc_plugin_dir),$(PLUGINDIR)),dfa,$(call path,$(PLUGINDIR)/dfa.so))

uninstall:
	$(if $(gcc_version),,$(error $(GCC) is not installed, so its plugin folder is unknown))
	rm -f $(installed_plugin) $(installed_launcher) $(installed_manual)

dist:
	tar -czf dfa-$(version).tar.gz --transform 's,^,dfa-$(version)/,' --sort=name \
	    --owner=0 --group=0 --numeric-owner --exclude-backups --exclude=__pycache__ \
	    Makefile README.md docs plugin testsuite .ci .clang-format .clang-tidy .flake8 .gitignore
