; Prints the drive's model, turns the letters in a few sectors to capitals, and reads them back.
;
; On an unpartitioned FAT12 or FAT16 disk those are the first cluster (8 KB at most) of the first
; file, which must lie in the first 32 MB. On any other disk it is sector 1. gluesim never changes
; an image file, but on real hardware this program CHANGES THE DISK.

CONSOLE     equ 01h
IDENTITY    equ 8000h
SECTOR      equ 8200h
CHANGED     equ 0A000h
READ_BACK   equ 0C000h
MOST        equ 16              ; sectors that fit those two buffers

        org 0
        di
        ld sp,8000h

        ld hl,IDENTITY
        call ide_identify
        jr c,failed
        call print_model

        call find_sectors
        jr c,failed
        ld hl,CHANGED
        call chosen
        call ide_read
        jr c,failed
        call capitals
        ld hl,CHANGED
        call chosen
        call ide_write
        jr c,failed
        ld hl,READ_BACK
        call chosen
        call ide_read
        jr c,failed
        call compare
        ld hl,text_same
        jr z,stop
        ld hl,text_different
        jr stop
failed: ld hl,text_failed
stop:   call print
        halt

; Words 27 to 46 hold the model, with the first character of each pair in the high byte.
print_model:
        ld hl,text_model
        call print
        ld hl,IDENTITY + 2 * 27
        ld b,20
model_pair:
        ld c,(hl)
        inc hl
        ld a,(hl)
        inc hl
        out (CONSOLE),a
        ld a,c
        out (CONSOLE),a
        djnz model_pair
        ld a,10
        out (CONSOLE),a
        ret

; Prints from HL up to a zero.
print:  ld a,(hl)
        or a
        ret z
        out (CONSOLE),a
        inc hl
        jr print

; Sets first and count to the first file's sectors, if there is one. Carry is set on an error.
find_sectors:
        ld de,0
        call read_one
        ret c
        ld hl,(SECTOR + 11)     ; bytes in a sector
        ld de,512
        sbc hl,de
        jr nz,no_file
        ld a,(SECTOR + 13)      ; sectors in a cluster
        ld (cluster),a
        ld hl,(SECTOR + 17)     ; entries in the root directory, 16 to a sector; 0 for FAT32
        ld a,h
        or l
        ret z
        ld b,4
divide: srl h
        rr l
        djnz divide
        push hl
        ld hl,(SECTOR + 14)     ; reserved sectors
        ld de,(SECTOR + 22)     ; sectors in a FAT
        ld a,(SECTOR + 16)      ; FATs
        call add_times
        ex de,hl                ; the root directory
        pop hl
        add hl,de
        ld (cluster_2),hl
        call read_one
        ret c

        ld ix,SECTOR
        ld b,16
entry:  ld a,(ix + 0)
        cp 0E5h                 ; deleted
        jr z,next_entry
        ld a,(ix + 11)
        and 18h                 ; a directory, the label or part of a long name
        jr nz,next_entry
        ld e,(ix + 26)
        ld d,(ix + 27)
        ld a,d
        or e                    ; an empty file has no cluster
        jr nz,found
next_entry:
        ld de,32
        add ix,de
        djnz entry
no_file:
        or a
        ret

found:  dec de
        dec de
        ld hl,(cluster_2)
        ld a,(cluster)
        call add_times
        ld (first),hl
        cp MOST
        jr c,fits
        ld a,MOST
fits:   ld (count),a
        or a
        ret

; HL = HL + A x DE
add_times:
        ld b,a
add_once:
        add hl,de
        djnz add_once
        ret

; Reads sector DE to SECTOR.
read_one:
        ld hl,SECTOR
        ld bc,0100h
        jp ide_read

; Loads the count and the address as ide_read and ide_write want them.
chosen: ld a,(count)
        ld b,a
        ld c,0
        ld de,(first)
        ret

; BC = the bytes in the chosen sectors
length: ld a,(count)
        add a,a
        ld b,a
        ld c,0
        ret

capitals:
        call length
        ld hl,CHANGED
letter: ld a,(hl)
        sub 'a'
        cp 26
        jr nc,next_letter
        res 5,(hl)
next_letter:
        cpi
        jp pe,letter
        ret

; Sets Z if what was read back is what was written.
compare:
        call length
        ld hl,CHANGED
        ld de,READ_BACK
compare_byte:
        ld a,(de)
        inc de
        cpi
        ret nz
        jp pe,compare_byte
        ret

        include "ide.asm"

text_model:     db "Model: ",0
text_same:      db "Sectors changed and read back intact.",10,0
text_different: db "The sectors read back differ.",10,0
text_failed:    db "The drive reported an error.",10,0

first:          dw 1
count:          db 1
cluster:        db 0
cluster_2:      dw 0
