#pragma once
#include <bits/base.h>
#include <stdint.h>

typedef struct { intmax_t quot, rem; } imaxdiv_t;

__BEGIN_DECLS
intmax_t imaxabs(intmax_t);
imaxdiv_t imaxdiv(intmax_t, intmax_t);
intmax_t strtoimax(const char *, char **, int);
uintmax_t strtoumax(const char *, char **, int);
__END_DECLS

#define PRId8 "d"
#define PRIdLEAST8 PRId8
#define PRIdFAST8 PRId8
#define PRId16 "d"
#define PRIdLEAST16 PRId16
#define PRIdFAST16 __FAST16(PRId, )
#define PRId32 __INT32_FMTd__
#define PRIdLEAST32 PRId32
#define PRIdFAST32 __FAST32(PRId, )
#define PRId64 __INT64_FMTd__
#define PRIdLEAST64 PRId64
#define PRIdFAST64 PRId64
#define PRIdMAX __INTMAX_FMTd__
#define PRIdPTR __INTPTR_FMTd__
#define SCNd8 __INT8_FMTd__
#define SCNdLEAST8 SCNd8
#define SCNdFAST8 SCNd8
#define SCNd16 __INT16_FMTd__
#define SCNdLEAST16 SCNd16
#define SCNdFAST16 __FAST16(SCNd, )
#define SCNd32 __INT32_FMTd__
#define SCNdLEAST32 SCNd32
#define SCNdFAST32 __FAST32(SCNd, )
#define SCNd64 __INT64_FMTd__
#define SCNdLEAST64 SCNd64
#define SCNdFAST64 SCNd64
#define SCNdMAX __INTMAX_FMTd__
#define SCNdPTR __INTPTR_FMTd__

#define PRIi8 "i"
#define PRIiLEAST8 PRIi8
#define PRIiFAST8 PRIi8
#define PRIi16 "i"
#define PRIiLEAST16 PRIi16
#define PRIiFAST16 __FAST16(PRIi, )
#define PRIi32 __INT32_FMTi__
#define PRIiLEAST32 PRIi32
#define PRIiFAST32 __FAST32(PRIi, )
#define PRIi64 __INT64_FMTi__
#define PRIiLEAST64 PRIi64
#define PRIiFAST64 PRIi64
#define PRIiMAX __INTMAX_FMTi__
#define PRIiPTR __INTPTR_FMTi__
#define SCNi8 __INT8_FMTi__
#define SCNiLEAST8 SCNi8
#define SCNiFAST8 SCNi8
#define SCNi16 __INT16_FMTi__
#define SCNiLEAST16 SCNi16
#define SCNiFAST16 __FAST16(SCNi, )
#define SCNi32 __INT32_FMTi__
#define SCNiLEAST32 SCNi32
#define SCNiFAST32 __FAST32(SCNi, )
#define SCNi64 __INT64_FMTi__
#define SCNiLEAST64 SCNi64
#define SCNiFAST64 SCNi64
#define SCNiMAX __INTMAX_FMTi__
#define SCNiPTR __INTPTR_FMTi__

#define PRIo8 "o"
#define PRIoLEAST8 PRIo8
#define PRIoFAST8 PRIo8
#define PRIo16 "o"
#define PRIoLEAST16 PRIo16
#define PRIoFAST16 __FAST16(PRIo, )
#define PRIo32 __UINT32_FMTo__
#define PRIoLEAST32 PRIo32
#define PRIoFAST32 __FAST32(PRIo, )
#define PRIo64 __UINT64_FMTo__
#define PRIoLEAST64 PRIo64
#define PRIoFAST64 PRIo64
#define PRIoMAX __UINTMAX_FMTo__
#define PRIoPTR __UINTPTR_FMTo__
#define SCNo8 __UINT8_FMTo__
#define SCNoLEAST8 SCNo8
#define SCNoFAST8 SCNo8
#define SCNo16 __UINT16_FMTo__
#define SCNoLEAST16 SCNo16
#define SCNoFAST16 __FAST16(SCNo, )
#define SCNo32 __UINT32_FMTo__
#define SCNoLEAST32 SCNo32
#define SCNoFAST32 __FAST32(SCNo, )
#define SCNo64 __UINT64_FMTo__
#define SCNoLEAST64 SCNo64
#define SCNoFAST64 SCNo64
#define SCNoMAX __UINTMAX_FMTo__
#define SCNoPTR __UINTPTR_FMTo__

#define PRIu8 "u"
#define PRIuLEAST8 PRIu8
#define PRIuFAST8 PRIu8
#define PRIu16 "u"
#define PRIuLEAST16 PRIu16
#define PRIuFAST16 __FAST16(PRIu, )
#define PRIu32 __UINT32_FMTu__
#define PRIuLEAST32 PRIu32
#define PRIuFAST32 __FAST32(PRIu, )
#define PRIu64 __UINT64_FMTu__
#define PRIuLEAST64 PRIu64
#define PRIuFAST64 PRIu64
#define PRIuMAX __UINTMAX_FMTu__
#define PRIuPTR __UINTPTR_FMTu__
#define SCNu8 __UINT8_FMTu__
#define SCNuLEAST8 SCNu8
#define SCNuFAST8 SCNu8
#define SCNu16 __UINT16_FMTu__
#define SCNuLEAST16 SCNu16
#define SCNuFAST16 __FAST16(SCNu, )
#define SCNu32 __UINT32_FMTu__
#define SCNuLEAST32 SCNu32
#define SCNuFAST32 __FAST32(SCNu, )
#define SCNu64 __UINT64_FMTu__
#define SCNuLEAST64 SCNu64
#define SCNuFAST64 SCNu64
#define SCNuMAX __UINTMAX_FMTu__
#define SCNuPTR __UINTPTR_FMTu__

#define PRIx8 "x"
#define PRIxLEAST8 PRIx8
#define PRIxFAST8 PRIx8
#define PRIx16 "x"
#define PRIxLEAST16 PRIx16
#define PRIxFAST16 __FAST16(PRIx, )
#define PRIx32 __UINT32_FMTx__
#define PRIxLEAST32 PRIx32
#define PRIxFAST32 __FAST32(PRIx, )
#define PRIx64 __UINT64_FMTx__
#define PRIxLEAST64 PRIx64
#define PRIxFAST64 PRIx64
#define PRIxMAX __UINTMAX_FMTx__
#define PRIxPTR __UINTPTR_FMTx__
#define SCNx8 __UINT8_FMTx__
#define SCNxLEAST8 SCNx8
#define SCNxFAST8 SCNx8
#define SCNx16 __UINT16_FMTx__
#define SCNxLEAST16 SCNx16
#define SCNxFAST16 __FAST16(SCNx, )
#define SCNx32 __UINT32_FMTx__
#define SCNxLEAST32 SCNx32
#define SCNxFAST32 __FAST32(SCNx, )
#define SCNx64 __UINT64_FMTx__
#define SCNxLEAST64 SCNx64
#define SCNxFAST64 SCNx64
#define SCNxMAX __UINTMAX_FMTx__
#define SCNxPTR __UINTPTR_FMTx__

#define PRIX8 "X"
#define PRIXLEAST8 PRIX8
#define PRIXFAST8 PRIX8
#define PRIX16 "X"
#define PRIXLEAST16 PRIX16
#define PRIXFAST16 __FAST16(PRIX, )
#define PRIX32 __UINT32_FMTX__
#define PRIXLEAST32 PRIX32
#define PRIXFAST32 __FAST32(PRIX, )
#define PRIX64 __UINT64_FMTX__
#define PRIXLEAST64 PRIX64
#define PRIXFAST64 PRIX64
#define PRIXMAX __UINTMAX_FMTX__
#define PRIXPTR __UINTPTR_FMTX__
