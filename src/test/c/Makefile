# Test tooling. The simulator links simavr, which is GPL, so none of this is ever shipped.
OUT ?= ../../../target/firmware
FIRMWARE := ../../main/firmware
WARNINGS := -std=gnu11 -Wall -Wextra -Wshadow -Werror

simulator: $(OUT)/simulator
fuzzer: $(OUT)/fuzzer

$(OUT)/simulator: $(wildcard simulator/*.[ch] simulator/*/*.[ch]) Makefile
	mkdir -p $(OUT)
	gcc $(WARNINGS) -O2 -Isimulator -isystem /usr/include/simavr \
		-o $@ $(filter %.c,$^) -lsimavr -lutil -lm

$(OUT)/fuzzer: $(wildcard fuzzer/* $(FIRMWARE)/core/*.c $(FIRMWARE)/*/*.h) Makefile
	mkdir -p $(OUT)
	gcc $(WARNINGS) -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -I$(FIRMWARE) \
		-DRELAY_JIG=0 -o $@ $(filter %.c,$^)

.PHONY: simulator fuzzer
