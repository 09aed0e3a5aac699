using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

/// <summary>A streaming core with a frame's memory. It is the frame bus too, and logs each transfer as "AA x512".</summary>
internal sealed class StillRig : ISpiBus
{
    private readonly byte[][] _parts;
    private readonly byte[] _scratch;

    public StillRig(int partBytes = 16384)
    {
        _parts = new byte[(98_304 + partBytes - 1) / partBytes][];
        for (int index = 0; index < _parts.Length; index++)
        {
            _parts[index] = new byte[partBytes];
        }

        _scratch = new byte[partBytes];
        _scratch[1] = 0xEE;
        Expect.Ok(Rig.Core.OpenStills(out StillReader reader));
        Reader = reader;
    }

    public Rig Rig { get; } = Rig.Small().Supervised(VdcmdStartUp.Spi);

    public StillReader Reader { get; }

    public string Name => "SPI2";

    /// <summary>The transfer, counted from the first, before which the core loses power.</summary>
    public int PowerCutAt { get; set; }

    /// <summary>The transfer before which the core stops listening to I2C for two seconds.</summary>
    public int PauseAt { get; set; }

    /// <summary>How long the last <see cref="Read"/> took.</summary>
    public long TookMs { get; private set; }

    public Status Read()
    {
        long startMs = Rig.ElapsedMs;
        Status status = Reader.Read(this, _parts, _scratch);
        TookMs = Rig.ElapsedMs - startMs;
        return status;
    }

    public int CountsAt(int x, int y)
    {
        int offset = ((y * 256) + x) * 2;
        byte[] part = _parts[offset / _scratch.Length];
        offset %= _scratch.Length;
        return part[offset] | (part[offset + 1] << 8);
    }

    public bool Open() => Rig.Simulator.Frames.Open();

    public Status Transfer(byte[] send, byte[] receive, int count)
    {
        Assert.AreEqual(0, (int)send[1]);
        Rig.Bus.Note(Hex.Of(send, 0, 1) + " x" + count.ToString());
        if (Rig.Simulator.Frames.Transfers + 1 == PowerCutAt)
        {
            Rig.Simulator.PowerOff();
        }

        if (Rig.Simulator.Frames.Transfers + 1 == PauseAt)
        {
            Rig.Simulator.Pause(2000);
        }

        return Rig.Simulator.Frames.Transfer(send, receive, count);
    }
}
