; The demo for z80-ide-688 and z80-ide-fixed. Build: pasmo --hex ports-f0.asm ports-f0.hex
IDE_BASE    equ 0F0h
IDE_HIGH    equ 0EFh

        include "demo.asm"
