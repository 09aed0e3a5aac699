using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Mavlink;

/// <summary>
/// Where our larger buffers lie in the jobs' one, since a board has no heap for both. The console's transfers cannot run
/// under MAVLink. A snapshot builds its EXIF header at the start and stores it at once, so only what passes lies there.
/// </summary>
internal static class SharedBuffer
{
    public const int Bytes = Job.BufferBytes;

    // The frame being built comes first, and then the payload being read.
    public const int FrameBytes = Layout.FramePayload + Layout.FrameLongestPayloadBytes + Layout.FrameChecksumBytes;
    public const int PayloadAt = FrameBytes;

    /// <summary>The recent pictures, which last.</summary>
    public const int PicturesAt = PayloadEnd > ExifHeader.MostBytes ? PayloadEnd : ExifHeader.MostBytes;

    private const int PayloadEnd = PayloadAt + Layout.FrameLongestPayloadBytes;
}
