# make          build/lsys and build/liblsys.a      make demo     ...and koch.svg
# make deps     install what the tests need         make test     run them
# make install  under PREFIX (and DESTDIR)          make dist     the release archive
# See docs/development.md for the rest: bench, fuzz, lint, format, sanitize, pictures.

VERSION := $(shell sed -n 's/^.define LSYS_VERSION "\(.*\)"/\1/p' include/lsys.h)
BUILD ?= build
PREFIX ?= /usr/local
CFLAGS ?= -O2
OBJCOPY ?= objcopy

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wvla -Wformat=2 -Wundef
# Fused multiply-add would give different words on different processors.
COMPILE = $(CC) -std=c11 -ffp-contract=off -fno-math-errno -Iinclude -Isrc $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

EXAMPLES := $(addsuffix .ls,$(sort $(basename $(wildcard examples/*.ls))))
CLI_SOURCES := $(wildcard src/cli/*.c)
LIBRARY_SOURCES := $(filter-out $(CLI_SOURCES),$(wildcard src/*.c src/*/*.c))
LIBRARY_OBJECTS := $(LIBRARY_SOURCES:%.c=$(BUILD)/%.o)
CLI_OBJECTS := $(CLI_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/examples.o

.PHONY: all demo clean
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/lsys $(BUILD)/liblsys.a

demo: $(BUILD)/lsys
	$(BUILD)/lsys examples/koch.ls -n 4 -o koch.svg

clean:
	rm -rf $(BUILD)

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c $< -o $@

$(BUILD)/examples.c: src/cli/embed_examples.sh examples $(EXAMPLES)
	@mkdir -p $(@D)
	@sh $< $(EXAMPLES) > $@

$(BUILD)/examples.o: $(BUILD)/examples.c src/cli/examples.h
	$(COMPILE) -c $< -o $@

# The objects are joined into one, so that every name but lsys_* can be made local to it.
$(BUILD)/liblsys.a: $(LIBRARY_OBJECTS)
	$(LD) -r $^ -o $(BUILD)/liblsys.o
	if command -v $(OBJCOPY) > /dev/null; then $(OBJCOPY) -w -G 'lsys_*' $(BUILD)/liblsys.o; fi
	rm -f $@
	$(AR) rcs $@ $(BUILD)/liblsys.o

$(BUILD)/lsys: $(CLI_OBJECTS) $(BUILD)/liblsys.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -lm -o $@

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d)

$(BUILD)/bench/%: tests/bench/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) $< -lm -o $@

bench: $(BUILD)/bench/bench $(BUILD)/lsys $(BUILD)/bench/baseline $(BUILD)/bench/floor
	@$^ $(BUILD)/bench

TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/test_*.c))
SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))

$(TESTS): %: %.o $(SUPPORT) $(BUILD)/liblsys.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -lcmocka -lm -pthread -o $@

test-programs: $(TESTS)

SANITIZERS = -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
FUZZ_SECONDS ?= 1200

fuzz:
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link' $(BUILD)/fuzz/fuzzer
	mkdir -p $(BUILD)/fuzz/corpus
	$(BUILD)/fuzz/fuzzer -max_total_time=$(FUZZ_SECONDS) -timeout=20 -max_len=1024 -dict=tests/fuzz/words.dict \
		-artifact_prefix=$(BUILD)/fuzz/ $(FUZZ_FLAGS) $(BUILD)/fuzz/corpus examples tests/fuzz/seeds

$(BUILD)/fuzzer: $(BUILD)/tests/fuzz/fuzz.o $(LIBRARY_OBJECTS)
	$(CC) $(CFLAGS) -fsanitize=fuzzer $^ -lm -o $@
