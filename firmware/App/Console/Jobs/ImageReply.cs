using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The parts that replies about images share.</summary>
internal static class ImageReply
{
    public static readonly string FileKey = "file";
    public static readonly string BytesKey = "bytes";

    private static readonly string CrcKey = "crc32";
    private static readonly string Unreadable = "cannot read from %";

    /// <summary>Tells the length before the first data block, for a progress bar.</summary>
    public static void Announce(int lengthBytes, ConsoleOutput output)
    {
        output.BeginDetail().Add(BytesKey).Add('=').AddNumber(lengthBytes);
        output.EndLine();
    }

    public static void Summarise(int lengthBytes, uint crc32, Reply reply)
    {
        reply.Number(BytesKey, lengthBytes);
        reply.Field(CrcKey).AddHex(crc32, 8);
    }

    public static void RefuseUnreadable(IVolume volume, Reply reply) => RefuseVolume(Unreadable, volume, reply);

    /// <summary>Fails the reply with a template that names the volume, and adds the cause if the volume knows it.</summary>
    public static void RefuseVolume(string template, IVolume volume, Reply reply)
    {
        TextBuffer message = reply.Fail(ErrorCode.Storage, template).AddValue(volume.Name);
        if (volume is IExplainingVolume { LastFault: string cause })
        {
            message.Add(':').Add(' ').Add(cause);
        }

        message.Resume();
    }
}
