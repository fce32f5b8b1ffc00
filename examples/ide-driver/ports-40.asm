; The demo for z80-ide-retroleum. Build: pasmo --hex ports-40.asm ports-40.hex
IDE_BASE    equ 40h
IDE_HIGH    equ 48h

        include "demo.asm"
