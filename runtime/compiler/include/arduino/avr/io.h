#pragma once
// The port registers are plain bytes.
#include <stdint.h>

extern volatile uint8_t PORTB, PORTC, PORTD, DDRB, DDRC, DDRD, PINB, PINC, PIND, SREG;

#define __PORT_BITS(name) name##0, name##1, name##2, name##3, name##4, name##5, name##6, name##7
enum { __PORT_BITS(PB) };
enum { __PORT_BITS(PC) };
enum { __PORT_BITS(PD) };
#undef __PORT_BITS

#define _BV(bit) (1 << (bit))
#define sei() ((void)0)
#define cli() ((void)0)
#define E2END 1023

// Names the vector as an expression, so that the error says which interrupt is not supported.
#define ISR(vector, ...) void __interrupt(decltype(vector) *)
