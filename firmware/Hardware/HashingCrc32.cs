using System;

namespace ThermalBridge.Hardware;

/// <summary>The chip's CRC-32, through System.IO.Hashing. Upstream allocates a span for each call.</summary>
internal sealed class HashingCrc32 : NativeCrc32
{
    protected override uint Compute(byte[] buffer, int offset, int count) =>
        System.IO.Hashing.Crc32.HashToUInt32(new SpanByte(buffer, offset, count));
}
