using ThermalBridge.App;

namespace ThermalBridge.Tests.Choices;

[TestClass]
public class ResetPinTests
{
    [TestMethod]
    public void TheCoreIsResetAtPowerUpAndThenLeftAlone()
    {
        var bench = new Bench("vdcmd-256");
        var pin = new ResetPin(bench);
        bench.Board.Defaults = "core auto\npalette black-hot";

        bench.AwaitEvent("! core restored", 3000);
        bench.RunFor(40_000);

        Assert.AreEqual(1, pin.Resets);
        Expect.Between(20, 60, pin.LowMs, "ms low");
        Assert.IsTrue(bench.Core.ShowsBlackHot);
    }

    [TestMethod]
    public void ACoreThatStaysLostIsResetAndRestored()
    {
        var bench = new Bench("vdcmd-256");
        var pin = new ResetPin(bench);
        bench.RunFor(3000);
        bench.Check("palette black-hot", "ok palette=black-hot");

        // It hangs until it is reset.
        bench.Core.PowerOff();
        bench.RunFor(12_000);
        Assert.AreEqual(1, pin.Resets, "a core may take this long to boot");
        bench.AwaitEvent("! core restored", 10_000);

        Assert.AreEqual(2, pin.Resets);
        Assert.IsTrue(bench.Core.ShowsBlackHot);
    }

    private sealed class ResetPin : IOutputPin
    {
        private readonly Bench _bench;
        private long _fellUs;

        public ResetPin(Bench bench)
        {
            _bench = bench;
            bench.Board.CoreReset = this;
        }

        public int Resets { get; private set; }

        public int LowMs { get; private set; }

        public void Write(bool high)
        {
            if (high)
            {
                Resets++;
                LowMs = _bench.MsSince(_fellUs);
                _bench.Core.PowerOn();
            }
            else
            {
                _fellUs = _bench.Clock.NowUs;
                _bench.Core.PowerOff();
            }
        }
    }
}
