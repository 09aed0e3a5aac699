namespace ThermalBridge.Vc0706;

// The size of the pictures, which two settings decide.
public sealed partial class Vc0706Camera
{
    private const int FullWidth = 640;
    private const int FullHeight = 480;

    // In both settings, bits 1:0 say how often the width is halved and bits 5:4 the height.
    private const int HalvingsMask = 3;
    private const int HeightShift = 4;
    private const int SmallestResolution = 0x22;

    /// <summary>Reads the size in pixels. A clone's further resolutions give <see cref="Status.NotKnown"/>.</summary>
    internal Status ReadPictureSize(out int width, out int height)
    {
        width = height = 0;
        int downsize = 0;
        Status status = GetRow((int)Vc0706Command.Resolution, out int resolution);
        if (status == Status.Ok)
        {
            status = resolution > SmallestResolution ? Status.NotKnown : GetRow((int)Vc0706Command.Downsize, out downsize);
        }

        if (status == Status.Ok)
        {
            width = FullWidth >> ((resolution & HalvingsMask) + (downsize & HalvingsMask));
            height = FullHeight >> ((resolution >> HeightShift) + ((downsize >> HeightShift) & HalvingsMask));
        }

        return status;
    }
}
