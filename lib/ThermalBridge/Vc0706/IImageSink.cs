namespace ThermalBridge.Vc0706;

/// <summary>
/// Receives a picture in order, in chunks that have passed their checks. Any status but Ok ends the snapshot with that status.
/// The picture is whole only if the snapshot ends in <see cref="Status.Ok"/>: discard it otherwise.
/// </summary>
public interface IImageSink
{
    /// <summary>
    /// True if the camera may send the next chunk during <see cref="Begin"/> and <see cref="Write"/>, which is faster.
    /// If writing then costs received bytes, as flash can, the driver reads them again and soon stops overlapping.
    /// </summary>
    bool MayOverlapReceive { get; }

    /// <summary>Announces the picture's length, once, before the first chunk.</summary>
    Status Begin(int lengthBytes);

    /// <summary>Takes the next bytes. The buffer is valid only during the call.</summary>
    Status Write(byte[] buffer, int offset, int count);
}
