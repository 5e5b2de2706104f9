"""Writes the trained encoder as one ONNX file: weights in int8, and the tokenizer beside them."""

import logging
import warnings
from pathlib import Path
from tempfile import TemporaryDirectory

import onnx
import onnxruntime
import torch
from onnxruntime.quantization import QuantType, quantize_dynamic

from article_rules.files.atomic import replacing
from article_rules.training.encoder_network import EncoderNetwork


def export(network: EncoderNetwork, tokenizer: str, output: Path) -> None:
    window = torch.zeros((1, 7), dtype=torch.long)
    with TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        exact, small = Path(folder, "float32.onnx"), Path(folder, "int8.onnx")
        torch.onnx.export(
            network.eval(),
            (window, window.clone()),
            exact,
            input_names=["pieces", "marks"],
            output_names=["scores"],
            dynamic_axes={name: {1: "piece"} for name in ("pieces", "marks", "scores")},
            opset_version=17,
            dynamo=False,
        )
        logging.disable(logging.WARNING)  # it advises a step that this network does not need
        try:
            # Seven bits for the weights: with eight, sums overflow on processors without VNNI.
            quantize_dynamic(
                exact,
                small,
                op_types_to_quantize=["MatMul", "Gather"],
                per_channel=True,
                reduce_range=True,
                weight_type=QuantType.QInt8,
            )
        finally:
            logging.disable(logging.NOTSET)
        model = _fused(small)
    onnx.helper.set_model_props(model, {"tokenizer": tokenizer})
    with replacing(output) as temporary:
        temporary.write_bytes(model.SerializeToString())


def _fused(path: Path) -> onnx.ModelProto:
    """As ONNX Runtime would rewrite it at every start, but fitted to no one processor."""
    fused = path.with_name("fused.onnx")
    options = onnxruntime.SessionOptions()
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_ENABLE_EXTENDED
    options.optimized_model_filepath = str(fused)
    slower = ["SkipLayerNormFusion"]
    onnxruntime.InferenceSession(
        path, options, ["CPUExecutionProvider"], disabled_optimizers=slower
    )
    model = onnx.load(fused)
    # It declares every operator set that it knows, and an older runtime refuses the newer ones.
    domains = {node.domain for node in model.graph.node}
    used = [each for each in model.opset_import if each.domain in domains]
    del model.opset_import[:]
    model.opset_import.extend(used)
    return model
