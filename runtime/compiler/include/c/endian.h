#pragma once
#include <stdint.h>

#define __LITTLE_ENDIAN __ORDER_LITTLE_ENDIAN__
#define __BIG_ENDIAN __ORDER_BIG_ENDIAN__
#define __BYTE_ORDER __BYTE_ORDER__
#define LITTLE_ENDIAN __LITTLE_ENDIAN
#define BIG_ENDIAN __BIG_ENDIAN
#define BYTE_ORDER __BYTE_ORDER

#if BYTE_ORDER == LITTLE_ENDIAN
#define __SWAP_FOR_BIG(bits, x) __builtin_bswap##bits(x)
#define __SWAP_FOR_LITTLE(bits, x) ((uint##bits##_t)(x))
#else
#define __SWAP_FOR_BIG(bits, x) ((uint##bits##_t)(x))
#define __SWAP_FOR_LITTLE(bits, x) __builtin_bswap##bits(x)
#endif

#define htobe16(x) __SWAP_FOR_BIG(16, x)
#define be16toh(x) __SWAP_FOR_BIG(16, x)
#define htole16(x) __SWAP_FOR_LITTLE(16, x)
#define le16toh(x) __SWAP_FOR_LITTLE(16, x)
#define htobe32(x) __SWAP_FOR_BIG(32, x)
#define be32toh(x) __SWAP_FOR_BIG(32, x)
#define htole32(x) __SWAP_FOR_LITTLE(32, x)
#define le32toh(x) __SWAP_FOR_LITTLE(32, x)
#define htobe64(x) __SWAP_FOR_BIG(64, x)
#define be64toh(x) __SWAP_FOR_BIG(64, x)
#define htole64(x) __SWAP_FOR_LITTLE(64, x)
#define le64toh(x) __SWAP_FOR_LITTLE(64, x)
