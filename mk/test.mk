# One Criterion program for each folder of tests/, linked with the helpers in tests/support.
# Tests run from the project root, and find the program under test at LOAM_PROGRAM, or
# as $LOAM in a shell command.

SUITES := $(filter-out support fuzz,$(sort $(patsubst tests/%/,%,$(dir $(wildcard tests/*/*.c)))))
SUPPORT_OBJECTS := $(call objects_of,$(wildcard tests/support/*.c))
TEST_OBJECTS := $(call objects_of,$(foreach suite,$(SUITES),$(wildcard tests/$(suite)/*.c)))
TEST_CPPFLAGS = -Itests -DLOAM_PROGRAM=\"$(BUILD)/loam\" -DLOAM_BUILD=\"$(BUILD)\" \
    $(shell pkg-config --cflags criterion 2>/dev/null)
CRITERION_LIBS = $(shell pkg-config --libs criterion 2>/dev/null || echo -lcriterion)
SANITIZERS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: setup test sanitize $(SUITES:%=test-%) $(SUITES:%=sanitize-%)

setup:
	@CC='$(CC)' sh mk/setup.sh

# `make -j setup test` must finish the one before it starts the other.
$(TEST_OBJECTS) $(SUPPORT_OBJECTS): | $(filter setup,$(MAKECMDGOALS))
$(TEST_OBJECTS) $(SUPPORT_OBJECTS): OBJECT_FLAGS = $(TEST_CPPFLAGS) -O1 -UNDEBUG

# Unlike libloam.a, this hides nothing. A suite takes from it only what it uses.
$(BUILD)/obj/internal.a: $(if $(LTO_FLAGS),$(BUILD)/obj/whole.o,$(LIBRARY_OBJECTS)) \
    $(filter-out %/main.o,$(CLI_OBJECTS)) $(SUPPORT_OBJECTS)
	@rm -f $@
	@$(AR) qcs $@ $^

define suite_rules
$(BUILD)/tests/$(1): $(call objects_of,$(wildcard tests/$(1)/*.c)) $(BUILD)/obj/internal.a
	@mkdir -p $$(@D)
	@echo "link $$@"
	@$$(LINK) $$^ $$(CRITERION_LIBS) -lm -o $$@

test-$(1): $(BUILD)/tests/$(1) \
    $(if $(shell grep -l -e LOAM_PROGRAM -e test_run tests/$(1)/*.[ch]),$(BUILD)/loam)
	LOAM=$(BUILD)/loam $$< $$(TEST_FLAGS)
endef
$(foreach suite,$(SUITES),$(eval $(call suite_rules,$(suite))))

test: $(SUITES:%=test-%)

sanitize $(SUITES:%=sanitize-%):
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/sanitize LTO=no CFLAGS='$(SANITIZERS)' \
	    $(subst sanitize,test,$@)

-include $(TEST_OBJECTS:.o=.d) $(SUPPORT_OBJECTS:.o=.d)
