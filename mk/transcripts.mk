# `make transcripts` brings the output that the manual quotes up to date. tests/explain fails while
# it is not.

TRANSCRIPT_PAGES := docs/explaining.md docs/internals.md docs/tutorial.md

.PHONY: transcripts

transcripts: $(BUILD)/loam
	@for page in $(TRANSCRIPT_PAGES); do \
	    sh mk/transcript.sh $< $$page > $(BUILD)/transcript.md && \
	    cp $(BUILD)/transcript.md $$page || exit 1; \
	done
