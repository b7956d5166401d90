# Installation, the source archive and the Debian package.

.PHONY: install uninstall dist deb

version := $(shell sed -n 's/^.define DFA_VERSION "\(.*\)"/\1/p' plugin/support/version.h)

# Without PREFIX the plugin goes where -fplugin=dfa looks. With it, each compiler still has a
# folder of its own, since a plugin fits only the compiler that it was built for.
ifdef PREFIX
PLUGINDIR ?= $(PREFIX)/lib/gcc/$(gcc_target)/$(shell $(GCC) -dumpversion)/plugin
else
PLUGINDIR ?= $(gcc_plugin_dir)
endif
BINDIR ?= $(or $(PREFIX),/usr/local)/bin
DATADIR ?= $(or $(PREFIX),/usr/local)/share
MANDIR ?= $(or $(PREFIX),/usr/local)/share/man

# The shell of make may leave the tilde of PREFIX=~/.local as it is.
path = $(call quote,$(if $(filter ~ ~/%,$(firstword $1)),$(HOME)$(shell \
    printf %s $(call quote,$1) | cut -c2-),$1))
installed_plugin = $(call path,$(DESTDIR)$(PLUGINDIR)/dfa.so)
installed_command = $(call path,$(DESTDIR)$(BINDIR)/dfa)
installed_launcher = $(call path,$(DESTDIR)$(BINDIR)/dfa-launch)
installed_manual = $(call path,$(DESTDIR)$(MANDIR)/man1/dfa.1)
installed_models = $(call path,$(DESTDIR)$(DATADIR)/dfa/linux.model)

$(BUILD_DIR)/dfa.1: docs/dfa.1 plugin/support/version.h
	$(call step,GEN)sed 's/@VERSION@/$(version)/' $< >$@

# Without Jansson, the command's own rule says what is missing.
built_files := $(BUILD_DIR)/plugin.so $(BUILD_DIR)/dfa.1 \
    $(if $(has_jansson),$(BUILD_DIR)/dfa,$(command))

install: $(built_files)
	@install -D -m 644 $(BUILD_DIR)/plugin.so $(installed_plugin) || { echo >&2 \
	    'dfa: cannot install there. Without root, run: make install PREFIX="$$HOME/.local"'; exit 1; }
	@install -D plugin/launcher/dfa-launch $(installed_launcher)
	@install -D -m 644 $(BUILD_DIR)/dfa.1 $(installed_manual)
	@install -D -m 644 plugin/models/linux.model $(installed_models)
	@$(if $(has_jansson),install $(BUILD_DIR)/dfa $(installed_command))
	@printf 'Installed %s\n' $(installed_plugin) $(if $(has_jansson),$(installed_command)) \
	    $(installed_launcher) $(installed_manual) $(installed_models)
	@printf 'Use it with: %s -fplugin=%s\n' '$(GCC)' \
	    $(if $(filter $(gcc_plugin_dir),$(PLUGINDIR)),dfa,$(call path,$(PLUGINDIR)/dfa.so))
	@$(if $(DESTDIR),,case :$$PATH: in (*:$(call path,$(BINDIR)):*) ;; \
	    (*) printf 'Add %s to your PATH, for dfa and dfa-launch.\n' $(call path,$(BINDIR)) ;; esac)

uninstall:
	$(if $(gcc_version),,$(error $(GCC) is not installed, so its plugin folder is unknown))
	rm -f $(installed_plugin) $(installed_command) $(installed_launcher) $(installed_manual) \
	    $(installed_models)

dist:
	tar -czf dfa-$(version).tar.gz --transform 's,^,dfa-$(version)/,' --sort=name \
	    --owner=0 --group=0 --numeric-owner --exclude-backups --exclude=__pycache__ \
	    Makefile README.md docs plugin testsuite .ci .clang-format .clang-tidy .flake8 .gitignore

DEBDIR ?= .

deb: $(built_files)
	$(if $(has_jansson),,$(error the package needs the dfa command))
	@rm -rf $(BUILD_DIR)/debian
	@umask 022 && $(MAKE) install DESTDIR=$(BUILD_DIR)/debian/dfa PLUGINDIR='$(gcc_plugin_dir)' \
	    BINDIR=/usr/bin DATADIR=/usr/share MANDIR=/usr/share/man >/dev/null
	@plugin/make/deb $(BUILD_DIR) $(version) '$(GCC)' $(call path,$(DEBDIR))
