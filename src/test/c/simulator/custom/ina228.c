// The INA228's continuous modes and its latched alerts for the shunt and the bus, without noise or
// offset.
#include <avr_ioport.h>
#include <math.h>
#include <sim_cycle_timers.h>

#include "custom/custom.h"

enum { CONFIG, ADC_CONFIG, VSHUNT = 4, VBUS, DIAG_ALRT = 0x0B, SOVL, BOVL = 0x0E };
enum { MANUFACTURER_ID = 0x3E, ALATCH = 0x8000, SHNTOL = 0x40, BUSOL = 0x10 };
enum { ADCRANGE = 0x10, BUS_MODE = 0x1000, SHUNT_MODE = 0x2000, CONTINUOUS = 0x8000, CNVRF = 0x02 };

static const int MICROS[] = {50, 84, 150, 280, 540, 1052, 2074, 4120};
static const int AVERAGES[] = {1, 4, 16, 64, 128, 256, 512, 1024};

typedef struct {
  int channel, samples;
  uint16_t config, adc_config, threshold, ceiling, flags;
  double sum;
  int32_t shunt;
  bool ready;
} monitor;

static monitor monitors[CHANNELS];

static void alert(int channel, bool over) {
  avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), 4 + channel), !over);
}

static avr_cycle_count_t period(const monitor *m) {
  return CYCLES_A_MICROSECOND * (MICROS[m->adc_config >> 6 & 7] +
                                 (m->adc_config & BUS_MODE ? MICROS[m->adc_config >> 9 & 7] : 0));
}

static avr_cycle_count_t converted(avr_t *unused, avr_cycle_count_t when, void *which) {
  (void)unused;
  monitor *m = which;
  double step = m->config & ADCRANGE ? 78.125e-9 : 312.5e-9;
  double counts = fmin(rails_shunt_volts(m->channel) / step, 0x7FFFF);
  m->flags |= (int32_t)counts >> 4 > (int16_t)m->threshold ? SHNTOL : 0;
  if ((m->adc_config & BUS_MODE) && rails_applied_volts(m->channel) > m->ceiling * 3.125e-3) {
    m->flags |= BUSOL;
  }
  alert(m->channel, m->flags);
  m->sum += counts;
  if (++m->samples == AVERAGES[m->adc_config & 7]) {
    m->shunt = lround(m->sum / m->samples);
    m->sum = m->samples = 0;
    m->ready = true;
  }
  return when + period(m);
}

static void write_register(int channel, uint8_t selector, uint16_t value) {
  monitor *m = &monitors[channel];
  if (selector == CONFIG) {
    m->config = value;
  } else if (selector == SOVL) {
    m->threshold = value;
  } else if (selector == BOVL) {
    m->ceiling = value;
  } else if (selector == ADC_CONFIG && (value & CONTINUOUS) && (value & SHUNT_MODE)) {
    m->adc_config = value;
    m->sum = m->samples = m->ready = 0;
    module_changes++;
    avr_cycle_timer_register(avr, period(m), converted, m);
  } else if (selector != DIAG_ALRT || value != ALATCH) {
    tell("complain the INA228's register %02X was set to %04X, which is not modelled", selector,
         value);
  }
}

static uint32_t read_register(int channel, uint8_t selector) {
  monitor *m = &monitors[channel];
  uint32_t flags = m->flags | (m->ready ? CNVRF : 0);
  switch (selector) {
    case VSHUNT:
      return (uint32_t)m->shunt << 12;
    case VBUS:
      return m->adc_config & BUS_MODE ? lround(rails_pin_volts(channel) / 195.3125e-6) << 12 : 0;
    case DIAG_ALRT:
      m->flags = m->ready = 0;
      alert(channel, false);
      return flags << 16;
    case MANUFACTURER_ID:
      return 0x5449 << 16;
    default:
      return 0;
  }
}

void ina228_init(void) {
  for (int channel = 0; channel < CHANNELS; channel++) {
    monitors[channel] = (monitor){.channel = channel, .threshold = 0x7FFF, .ceiling = 0x7FFF};
    alert(channel, false);
  }
}

const chip INA228 = {0x40, CHANNELS, write_register, read_register};
