; A polling ATA driver for boards that pass the high byte of each word through a latch.
; The order of each command follows ATA-3, figures 10 and 11.
;
; Define before including:
;   IDE_BASE  the port of register 0; the other seven follow it
;   IDE_HIGH  the port of the latch
;
; The three entry points return with carry clear on success. On failure carry is set and A is
; the Status register. They change AF, BC, DE and HL, and wait for ever for a busy drive.

IDE_DATA    equ IDE_BASE
IDE_COUNT   equ IDE_BASE + 2
IDE_LBA0    equ IDE_BASE + 3
IDE_LBA1    equ IDE_BASE + 4
IDE_LBA2    equ IDE_BASE + 5
IDE_DEVICE  equ IDE_BASE + 6
IDE_STATUS  equ IDE_BASE + 7
IDE_COMMAND equ IDE_BASE + 7

BSY         equ 80h
DRDY        equ 40h
DF          equ 20h
DRQ         equ 08h
ERR         equ 01h

; Reads the 512-byte IDENTIFY block to HL.
ide_identify:
        ld bc,0100h
        ld d,c
        ld e,c
        ld a,0ECh
        jr ide_receive

; Reads B sectors (0 means 256) from sector CDE to HL.
ide_read:
        ld a,20h
ide_receive:
        call ide_start
        ld e,b
ide_read_sector:
        ld c,DRQ
        call ide_wait
        ret c
        ld b,0
ide_read_word:
        in a,(IDE_DATA)         ; this read also fills the latch
        ld (hl),a
        inc hl
        in a,(IDE_HIGH)
        ld (hl),a
        inc hl
        djnz ide_read_word
        dec e
        jr nz,ide_read_sector
        jr ide_done

; Writes B sectors (0 means 256) from HL to sector CDE.
ide_write:
        ld a,30h
        call ide_start
        ld e,b
ide_write_sector:
        ld c,DRQ
        call ide_wait
        ret c
        ld b,0
ide_write_word:
        ld d,(hl)
        inc hl
        ld a,(hl)
        inc hl
        out (IDE_HIGH),a        ; the latch first: the drive takes the word with its low byte
        ld a,d
        out (IDE_DATA),a
        djnz ide_write_word
        dec e
        jr nz,ide_write_sector
ide_done:
        ld c,0
        ; falls through

; Waits for BSY to clear, and then wants no error, and DRQ as in C.
ide_wait:
        in a,(IDE_STATUS)
        bit 7,a
        jr nz,ide_wait
        ld d,a
        and DF + DRQ + ERR
        cp c
        ret z
        ld a,d
        scf
        ret

; Gives device 0 command A for B sectors from sector CDE. Keeps B and HL.
; The RET and the CALL before the next read of Status outlast the 400 ns that it may be stale.
ide_start:
        push af
ide_start_idle:
        in a,(IDE_STATUS)
        and BSY
        jr nz,ide_start_idle
        ld a,0E0h               ; LBA, device 0
        out (IDE_DEVICE),a
ide_start_ready:
        in a,(IDE_STATUS)
        and BSY + DRDY
        cp DRDY
        jr nz,ide_start_ready
        ld a,b
        out (IDE_COUNT),a
        ld a,e
        out (IDE_LBA0),a
        ld a,d
        out (IDE_LBA1),a
        ld a,c
        out (IDE_LBA2),a
        pop af
        out (IDE_COMMAND),a
        ret
