# make                            builds target/firmware/relay-jig.hex and custom-jig.hex
# make release                    renews the copies in firmware/, which are committed and shipped
# make flash PORT=/dev/ttyACM0    writes the relay jig's to a Mega; BOARD=custom writes the other
ROOT := ../../..
OUT ?= $(ROOT)/target/firmware
BOARD ?= relay
IMAGES := relay-jig.hex custom-jig.hex

# core/ touches no register, so the tests also compile it for the host.
SHARED := main.c $(sort $(wildcard core/*.c board/*.c bus/*.c))
EVERYTHING := $(sort Makefile main.c $(wildcard */*.[ch]))
FLAGS := -mmcu=atmega2560 -DF_CPU=16000000UL -std=gnu11 -O2 -flto -fshort-enums -I. \
	-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wundef -Werror

all: $(addprefix $(OUT)/,$(IMAGES))

# Without the carriage returns, which git would take out.
$(OUT)/%.hex: $(OUT)/%.elf
	avr-objcopy -O ihex -j .text -j .data $< $@.crlf
	tr -d '\r' <$@.crlf >$@
	rm $@.crlf

$(OUT)/%-jig.elf: $(EVERYTHING)
	mkdir -p $(OUT)
	avr-gcc $(FLAGS) -DRELAY_JIG=$(if $(filter relay,$*),1,0) -o $@ $(SHARED) $(sort $(wildcard $*/*.c)) -lm
	avr-size $@

release: all
	cp $(addprefix $(OUT)/,$(IMAGES)) $(ROOT)/firmware
	avr-gcc --version | head -n 1 >$(ROOT)/firmware/compiler.txt
	cd $(ROOT) && sha256sum $(addprefix firmware/,$(IMAGES)) \
		$(addprefix src/main/firmware/,$(EVERYTHING)) >firmware/SHA256SUMS

# -D because the Mega's boot loader has no chip erase.
flash: $(OUT)/$(BOARD)-jig.hex
	$(if $(PORT),,$(error name the serial port, as in: make flash PORT=/dev/ttyACM0))
	avrdude -p atmega2560 -c wiring -b 115200 -P $(PORT) -D -U flash:w:$<:i

clean:
	rm -f $(OUT)/*-jig.elf $(OUT)/*-jig.hex

.SECONDARY:
.PHONY: all release flash clean
