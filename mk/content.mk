# The generators' extras.
#
#   make p2c        build/p2c, which writes Portal chambers for the Puzzle Maker
#   make gallery    redraw the pictures in encodings/

.PHONY: p2c gallery

p2c: $(BUILD)/p2c

$(BUILD)/p2c: $(BUILD)/obj/encodings/portal/p2c.o $(BUILD)/libloam.a
	@echo "link $@"
	@$(LINK) $^ $(LDLIBS) -o $@

$(BUILD)/obj/encodings/portal/p2c.o: include/loam.h
test-encodings: $(BUILD)/p2c

gallery: $(BUILD)/loam
	sh encodings/gallery.sh $(BUILD)/loam
