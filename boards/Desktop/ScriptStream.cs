using System.Text;

namespace ThermalBridge.Desktop;

/// <summary>Reads console input as editors and Windows save it.</summary>
internal static class ScriptStream
{
    /// <summary>The stream's bytes as they come, ending in a line break. Only UTF-16 and UTF-32 are changed, to UTF-8.</summary>
    public static IEnumerable<byte[]> ReadChunks(Stream stream)
    {
        byte[] buffer = new byte[4096];
        int count = stream.ReadAtLeast(buffer, 2, throwOnEndOfStream: false);
        Decoder? decoder = DetectWideEncoding(buffer.AsSpan(0, count))?.GetDecoder();
        char[] characters = new char[buffer.Length];
        Encoder encoder = Encoding.UTF8.GetEncoder();
        byte last = (byte)'\n';
        for (; count > 0; count = stream.Read(buffer))
        {
            byte[] chunk = buffer[..count];
            if (decoder != null)
            {
                int length = decoder.GetChars(chunk, characters, flush: false);
                chunk = new byte[encoder.GetByteCount(characters, 0, length, flush: false)];
                encoder.GetBytes(characters, 0, length, chunk, 0, flush: false);
            }

            if (chunk.Length > 0)
            {
                last = chunk[^1];
                yield return chunk;
            }
        }

        if (last is not ((byte)'\n' or (byte)'\r'))
        {
            yield return "\n"u8.ToArray();
        }
    }

    // Commands are ASCII, so without a byte-order mark the zero bytes give the encoding away.
    private static Encoding? DetectWideEncoding(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
