# Builds loam with GNU make. Sources, test suites and the fragments in mk/ are found by wildcard.
#
#   make               the program, and the static and shared libraries
#   make demo          generate a dungeon and draw it
#   make setup test    install Criterion if it is missing, and run every suite
#   make test-solve    run one suite; TEST_FLAGS="--filter 'restart/*'" goes to Criterion
#   make sanitize      run every suite under ASan and UBSan (sanitize-solve runs one)
#   make lint          clang-format and clang-tidy; FILES=... narrows it, as it does `make format`
#   make bench         compare with clingo; bench-quick tries it out
#   make install       honours PREFIX and DESTDIR, as `make uninstall` does
#
# LTO=no makes rebuilds quick, BUILD=dir builds elsewhere, and WERROR=yes makes warnings fatal.

BUILD ?= build
# Unwind tables would be an eighth of the library. Debuggers get theirs from -g.
CFLAGS ?= -O2 -DNDEBUG -fno-asynchronous-unwind-tables
OBJCOPY ?= objcopy
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share

VERSION := $(shell sed -n 's/^.define LOAM_VERSION "\(.*\)".*/\1/p' include/loam.h)
SONAME := libloam.so.$(firstword $(subst ., ,$(VERSION)) 0)

# Without -ffp-contract=off, a fused multiply-add would change levels from machine to machine.
LANGUAGE_FLAGS := -std=c11 -ffp-contract=off -Iinclude -Isrc
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wvla \
    $(if $(filter yes,$(WERROR)),-Werror)
THREAD_FLAGS ?= -pthread

# Prints the flags if the compiler can make a relocatable object with them.
if_supported = $(shell object=$$(mktemp) && echo 'int probe;' | \
    $(CC) $(1) -r -nostdlib -x c - -o "$$object" 2>/dev/null && echo '$(1)'; rm -f "$$object")
ifneq ($(LTO),no)
LTO_FLAGS := $(or $(call if_supported,-flto=auto),$(call if_supported,-flto))
LTO_LINK_FLAGS := $(if $(LTO_FLAGS),$(LTO_FLAGS) $(call if_supported,-flinker-output=nolto-rel))
endif

sources_under = $(sort $(wildcard $(addsuffix /*.c,$(1)) $(addsuffix /*/*.c,$(1))))
objects_of = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

CLI_SOURCES := $(call sources_under,src/cli)
LIBRARY_SOURCES := $(filter-out $(CLI_SOURCES),$(call sources_under,src/*))
CLI_OBJECTS := $(call objects_of,$(CLI_SOURCES))
LIBRARY_OBJECTS := $(call objects_of,$(LIBRARY_SOURCES))
COMPILE = $(CC) $(LANGUAGE_FLAGS) $(WARNINGS) $(THREAD_FLAGS) $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(THREAD_FLAGS) $(CFLAGS) $(LDFLAGS)

.PHONY: all demo install uninstall clean always
.DELETE_ON_ERROR:

all: $(BUILD)/loam $(BUILD)/libloam.a $(BUILD)/libloam.so

# Rewritten only when the flags change, which then rebuilds every object.
$(BUILD)/flags: always
	@mkdir -p $(@D)
	@echo '$(COMPILE) $(LTO_LINK_FLAGS)' | cmp -s - $@ || echo '$(COMPILE) $(LTO_LINK_FLAGS)' > $@

$(LIBRARY_OBJECTS): OBJECT_FLAGS = -fPIC -ffunction-sections -fvisibility=hidden $(LTO_FLAGS)
$(BUILD)/obj/%.o: %.c $(BUILD)/flags
	@mkdir -p $(@D)
	@echo "compile $<"
	@$(COMPILE) $(OBJECT_FLAGS) -MMD -MP -c $< -o $@

# The library is optimised as a whole once; the program, the libraries and the tests all use it.
$(BUILD)/obj/whole.o: $(LIBRARY_OBJECTS)
	@echo "link $@"
	@MAKEFLAGS= $(CC) -ffp-contract=off -fPIC $(filter-out -fsanitize=%,$(CFLAGS)) $(LTO_LINK_FLAGS) \
	    -ffunction-sections -r -nostdlib $^ -o $@

$(BUILD)/libloam.a: $(BUILD)/obj/whole.o
	$(OBJCOPY) --wildcard --keep-global-symbol='loam_*' $< $(BUILD)/obj/loam.o
	@rm -f $@
	$(AR) rcs $@ $(BUILD)/obj/loam.o

# Functions that were inlined everywhere are still in whole.o; --gc-sections drops them.
$(BUILD)/libloam.so: $(BUILD)/obj/whole.o
	$(LINK) -shared -Wl,--gc-sections -Wl,-soname,$(SONAME) $< -o $@
	@ln -sf libloam.so $(BUILD)/$(SONAME)

$(BUILD)/loam: $(CLI_OBJECTS) $(BUILD)/libloam.a
	@echo "link $@"
	@$(LINK) $^ $(LDLIBS) -o $@

demo: $(BUILD)/loam
	$(BUILD)/loam encodings/dungeon/dungeon.lp --sample=1 --draw; test $$? -eq 10

ENCODINGS := $(wildcard encodings/*/*.lp)

install: all
	install -d "$(DESTDIR)$(BINDIR)" "$(DESTDIR)$(INCLUDEDIR)" "$(DESTDIR)$(LIBDIR)/pkgconfig" \
	    "$(DESTDIR)$(DATADIR)/man/man1"
	install -m 755 $(BUILD)/loam "$(DESTDIR)$(BINDIR)/loam"
	install -m 644 include/loam.h "$(DESTDIR)$(INCLUDEDIR)/loam.h"
	install -m 644 $(BUILD)/libloam.a "$(DESTDIR)$(LIBDIR)/libloam.a"
	install -m 755 $(BUILD)/libloam.so "$(DESTDIR)$(LIBDIR)/libloam.so.$(VERSION)"
	ln -sf libloam.so.$(VERSION) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libloam.so"
	install -m 644 docs/loam.1 "$(DESTDIR)$(DATADIR)/man/man1/loam.1"
	printf '%s\n' 'prefix=$(PREFIX)' 'libdir=$(LIBDIR)' 'includedir=$(INCLUDEDIR)' '' \
	    'Name: loam' 'Description: Answer-set grounder and solver for generating game content' \
	    'Version: $(VERSION)' 'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -lloam' \
	    'Libs.private: $(THREAD_FLAGS)' > "$(DESTDIR)$(LIBDIR)/pkgconfig/loam.pc"
	@for file in $(ENCODINGS); do \
	    install -d "$(DESTDIR)$(DATADIR)/loam/$${file%/*}" && \
	    install -m 644 "$$file" "$(DESTDIR)$(DATADIR)/loam/$$file" || exit; \
	done

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/loam" "$(DESTDIR)$(INCLUDEDIR)/loam.h" \
	    "$(DESTDIR)$(DATADIR)/man/man1/loam.1" \
	    $(foreach file,libloam.a libloam.so $(SONAME) libloam.so.$(VERSION) pkgconfig/loam.pc,\
	        "$(DESTDIR)$(LIBDIR)/$(file)")
	rm -rf "$(DESTDIR)$(DATADIR)/loam/encodings"
	-rmdir "$(DESTDIR)$(DATADIR)/loam"

clean:
	rm -rf $(BUILD)

# A fragment adds the targets that CI should run to CI_TARGETS.
-include $(sort $(wildcard mk/*.mk))
-include $(CLI_OBJECTS:.o=.d) $(LIBRARY_OBJECTS:.o=.d)

.PHONY: ci-targets
ci-targets: $(CI_TARGETS)
