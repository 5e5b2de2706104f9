"""Which floating-point numbers PyTorch should compute with."""

import torch


def has_bfloat16() -> bool:
    """Half precision is twice as fast where the processor has it, and far slower where not."""
    return bool(torch.cpu._is_avx512_bf16_supported())
