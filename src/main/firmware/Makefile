# make                         builds target/firmware/jig.hex
# make flash PORT=/dev/ttyACM0 writes it to an Arduino Mega 2560 through its boot loader
OUT ?= ../../../target/firmware

# core/ touches no register, so the tests also compile it for the host.
SOURCES := main.c $(wildcard core/*.c board/*.c bus/*.c instruments/*.c)
HEADERS := $(wildcard */*.h)
FLAGS := -mmcu=atmega2560 -DF_CPU=16000000UL -std=gnu11 -O2 -flto -fshort-enums -I. \
	-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Werror

$(OUT)/jig.hex: $(OUT)/jig.elf
	avr-objcopy -O ihex -j .text -j .data $< $@

$(OUT)/jig.elf: $(SOURCES) $(HEADERS) Makefile
	mkdir -p $(OUT)
	avr-gcc $(FLAGS) -o $@ $(SOURCES) -lm
	avr-size $@

# -D because the Mega's boot loader has no chip erase.
flash: $(OUT)/jig.hex
	$(if $(PORT),,$(error name the serial port, as in: make flash PORT=/dev/ttyACM0))
	avrdude -p atmega2560 -c wiring -b 115200 -P $(PORT) -D -U flash:w:$<:i

clean:
	rm -f $(OUT)/jig.elf $(OUT)/jig.hex

.PHONY: flash clean
