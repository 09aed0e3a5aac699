using ThermalBridge.App.Payload;

namespace ThermalBridge.App.Console;

/// <summary>A stored image to the host, in data blocks.</summary>
internal sealed class SendJob : FileJob
{
    private const int BlockBytes = 1024;

    private readonly ConsoleOutput _output;

    public SendJob(ConsoleOutput output, IClock clock, byte[] buffer)
        : base("send", clock, buffer) => _output = output;

    public override Progress Advance()
    {
        if (Result != Status.Ok || RestBytes == 0)
        {
            return Progress.Finished;
        }

        if (RestBytes == LengthBytes)
        {
            ImageReply.Announce(LengthBytes, _output);
        }

        int count = ReadPart(0, BlockBytes);
        if (count > 0)
        {
            _output.WriteDataBlock(Buffer, 0, count);
        }

        return Progress.Advanced;
    }
}
