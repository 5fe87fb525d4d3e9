//! Short products on the two carry chains of ADX, at about one cycle for each product of limbs.
//!
//! Row `j` multiplies `y[j]` by the top `j + 1` limbs of `x`, and every row starts in the same column. So the low
//! columns stay in registers, and one run of code serves every length by leaving after its last row.

use super::cpu;

/// The most limbs in a factor.
pub(super) const MAX_LIMBS: usize = 28;

/// Whether the instructions may be used. The first processors with AVX2 lack them.
#[inline(always)]
pub(super) fn is_available() -> bool {
    cpu::is_tuned() && is_x86_feature_detected!("adx")
}

/// Writes the top `len` limbs to `z`, and returns the next. `x_end` points past the limbs of `x`.
///
/// Column 0 is the one below the result. Its product with `y[j - 1]` opens row `j`, so that the last row has
/// none. Upper halves wait in `rcx` and `rbp` by turns, and columns from 9 on are summed in `z`.
#[unsafe(naked)]
unsafe extern "sysv64" fn rows(z: *mut u64, x_end: *const u64, y: *const u64, len: usize) -> u64 {
    std::arch::naked_asm!(
        r"
        .macro adx_column register, upper, lower
            .if .Lcolumn == .Lrow + 2
                mov eax, 0
                adcx \lower, rax
                adox \lower, rax
                mov \register, \lower
            .elseif .Lcolumn <= .Lrow + 1
                mulx \upper, rax, [rsi + 8 * (.Lcolumn - .Lrow - 2)]
                adox rax, \lower
                .if .Lcolumn < 9
                    adcx \register, rax
                .else
                    adcx rax, \register
                    mov \register, rax
                .endif
            .endif
            .set .Lcolumn, .Lcolumn + 1
        .endm
        .macro adx_pair odd, even
            adx_column \odd, rbp, rcx
            adx_column \even, rcx, rbp
        .endm

        .irp register, rbx, rbp, r12, r13, r14, r15, rcx, rdx
            push \register
        .endr
        xor r8d, r8d
        xor r9d, r9d
        .set .Lrow, 0
        .rept {rows}
            xor ecx, ecx
            .if .Lrow > 0
                mulx rcx, rax, [rsi - 8 * (.Lrow + 1)]
                adcx r8, rax
            .endif
            mov rdx, [rsp]
            mov rdx, [rdx + 8 * .Lrow]
            .set .Lcolumn, 1
            adx_pair r9, r10
            adx_pair r11, r12
            adx_pair r13, r14
            adx_pair r15, rbx
            .rept {rows} / 2
                adx_pair [rdi+8*(.Lcolumn-2)], [rdi+8*(.Lcolumn-2)]
            .endr
            .set .Lrow, .Lrow + 1
            .if .Lrow >= 4
                cmp qword ptr [rsp + 8], .Lrow
                .if .Lrow == 4
                    je 4f
                .elseif .Lrow == 5
                    je 5f
                .elseif .Lrow == 6
                    je 6f
                .else
                    je 7f
                .endif
            .endif
        .endr
        7: mov [rdi + 48], rbx
        6: mov [rdi + 40], r15
        5: mov [rdi + 32], r14
        4: mov [rdi + 24], r13
        mov [rdi + 16], r12
        mov [rdi + 8], r11
        mov [rdi], r10
        mov rax, r9
        .irp register, rdx, rcx, r15, r14, r13, r12, rbp, rbx
            pop \register
        .endr
        ret
        .purgem adx_pair
        .purgem adx_column
        ",
        rows = const MAX_LIMBS,
    )
}

/// Sets `z` to the top limbs of `x * y` and returns the next: the sum of [`super::columns::unrolled_high`]. All
/// three have the same length, from 4 to [`MAX_LIMBS`].
///
/// # Safety
/// The instructions must be [available](is_available).
#[inline(always)]
pub(super) unsafe fn mul_high(z: &mut [u64], x: &[u64], y: &[u64]) -> u64 {
    assert!((4..=MAX_LIMBS).contains(&z.len()) && x.len() == z.len() && y.len() == z.len());
    // SAFETY: the rows stay within that many limbs of each.
    unsafe { rows(z.as_mut_ptr(), x.as_ptr_range().end, y.as_ptr(), z.len()) }
}
