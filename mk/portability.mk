# The same levels everywhere. One program prints many levels, and is built from the amalgamation
# for each platform; its output must equal, byte for byte, what it prints with libloam.a.
#
#   make wasm            the library as build/wasm/loam.js, tried under Node
#   make same-levels     gcc and clang, at -O0 and -O2
#   make portability     those, 32-bit ARM under qemu, WebAssembly, and a link for a Cortex-M
#
# .ci/packages names the Debian packages that hold these tools.

PORTABILITY := $(BUILD)/portability
LEVELS := tests/api/programs/levels.c
PLAIN_FLAGS = -std=c11 $(WARNINGS) -I$(AMALGAMATION)
# Debian's emscripten needs Debian's Node modules, which a Node from elsewhere would not find.
EMCC ?= NODE_PATH=/usr/share/nodejs emcc
WASM_FLAGS := -O2 -sTOTAL_STACK=262144 -sALLOW_MEMORY_GROWTH -sSINGLE_FILE -sWASM_BIGINT

compiler_gcc-O0 := gcc -O0 -pthread
compiler_gcc-O2 := gcc -O2 -pthread
compiler_clang-O0 := clang -O0 -DLOAM_NO_THREADS
compiler_clang-O2 := clang -O2 -pthread
compiler_arm := arm-linux-gnueabihf-gcc -O2 -pthread -static
runner_arm := qemu-arm
# To emscripten, `used` means exported.
compiler_wasm := $(EMCC) -O2 -DLOAM_API='__attribute__((used))'
linker_flags_wasm := $(WASM_FLAGS) -sNODERAWFS -sEXIT_RUNTIME
runner_wasm := node
compiler_cortex-m := arm-none-eabi-gcc -Os -mcpu=cortex-m4 -mthumb -ffunction-sections \
    -DLOAM_NO_FILES -DLOAM_NO_THREADS

NATIVE_PLATFORMS := gcc-O0 gcc-O2 clang-O0 clang-O2
PLATFORMS := $(NATIVE_PLATFORMS) arm wasm

.PHONY: wasm same-levels portability $(PLATFORMS:%=same-levels-%)
CI_TARGETS += portability

$(PLATFORMS:%=$(PORTABILITY)/%.o) $(PORTABILITY)/cortex-m.o: \
    $(PORTABILITY)/%.o: $(AMALGAMATION)/loam.c
	@mkdir -p $(@D)
	$(compiler_$*) $(PLAIN_FLAGS) -DNDEBUG -c $< -o $@

$(PORTABILITY)/expected.txt: $(LEVELS) $(BUILD)/libloam.a $(ENCODINGS)
	@mkdir -p $(@D)
	$(LINK) $(HOST_FLAGS) $(LEVELS) $(BUILD)/libloam.a -o $(@D)/expected
	$(@D)/expected > $@

$(PLATFORMS:%=same-levels-%): same-levels-%: $(PORTABILITY)/%.o $(PORTABILITY)/expected.txt
	$(compiler_$*) $(PLAIN_FLAGS) $(linker_flags_$*) $(LEVELS) $< -o $(PORTABILITY)/$*
	$(runner_$*) $(PORTABILITY)/$* > $(PORTABILITY)/$*.txt
	cmp $(PORTABILITY)/expected.txt $(PORTABILITY)/$*.txt

same-levels: $(NATIVE_PLATFORMS:%=same-levels-%)

$(PORTABILITY)/cortex-m.elf: docs/examples/frame_loop.c $(PORTABILITY)/cortex-m.o
	$(compiler_cortex-m) $(PLAIN_FLAGS) --specs=nosys.specs -Wl,--gc-sections $^ -o $@
	arm-none-eabi-size $@

$(BUILD)/wasm/loam.js: $(PORTABILITY)/wasm.o
	@mkdir -p $(@D)
	$(EMCC) $(WASM_FLAGS) -sMODULARIZE -sEXPORT_NAME=createLoam -sALLOW_TABLE_GROWTH \
	    -sEXPORTED_FUNCTIONS=_malloc,_free \
	    -sEXPORTED_RUNTIME_METHODS=ccall,cwrap,UTF8ToString,addFunction,getValue,setValue $< -o $@

wasm: $(BUILD)/wasm/loam.js
	node docs/examples/loot.js $<

portability: same-levels same-levels-arm same-levels-wasm wasm $(PORTABILITY)/cortex-m.elf
