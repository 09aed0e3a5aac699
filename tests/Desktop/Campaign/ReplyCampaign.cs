using CsCheck;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Campaign;

/// <summary>Each reply parser hears rubbish, rich in the bytes that mean something to it, in place of its device.</summary>
[TestClass]
public class ReplyCampaign
{
    private static readonly Gen<byte[]> Rubbish = Gen.Frequency<byte[]>(
        (3, Gen.Byte.Array[1, 12]),
        (2, Gen.OneOfConst(
            "F0", "FF", "F0 05 36", "F0 FF 36 78", "F0 05 36 78 02 03", "55", "55 04 26 33", "55 FF", "EB AA", "0A", "0D 0A",
            "0A 44 6F 6E", "0A 45 72 72 3A 20",
            "00 00 00 00 78 56 34 12", "13 10", "76 00", "76 00 11 00 0B", "76 00 34 00 04", "76 00 32 00 00", "76 00 39 00 00",
            "00", "01", "53 52").Select(Hex.Parse)))
        .Array[0, 60].Select(parts => parts.SelectMany(part => part).ToArray());

    [TestMethod]
    [DataRow("tm5x")]
    [DataRow("lgc6122")]
    [DataRow("astir2")]
    [DataRow("astir2-spi")]
    [DataRow("vdcmd-256")]
    [DataRow("vdcmd-640")]
    public void RubbishFromACoreIsNoSuccessAndTheNextCommandWorks(string core)
    {
        Gen<string> command = Gen.OneOfConst("brightness 77", "contrast 77", "brightness", "info", "range", "caps", "selftest",
            "raw 01 02", "core auto");
        Campaign.Check(Gen.Select(Rubbish, Gen.Int[1, 40], command.Array[1, 3], Campaign.StartMs, QuirksOf(core)), 150, given =>
        {
            (byte[] rubbish, int burstBytes, string[] commands, int startMs, Quirk[] quirks) = given;
            var bench = new Bench(core, false, startMs);
            bench.Rig.Adopt(quirks);
            SimulatedCore real = bench.Core;
            IUartDevice realUart = bench.Rig.Uart.Device;
            var babbler = new Babbler(bench.Clock, bench.Rig.Uart, rubbish, burstBytes);
            bench.Rig.Uart.Device = babbler;
            bench.Rig.Attach(babbler);

            foreach (string line in commands)
            {
                long startUs = bench.Clock.NowUs;
                string reply = bench.Ask(line);
                Assert.IsFalse(line.EndsWith("77", StringComparison.Ordinal) && reply[0] == 'o', $"{line}: {reply}");
                Assert.IsLessThan(line == "selftest" ? 60_000 : 8000, bench.MsSince(startUs), line);
            }

            bench.Rig.Uart.Device = realUart;
            bench.Rig.Attach(real);
            Campaign.AssertNoException(bench);
            bench.Check("core " + core, "ok core=" + core);
            bench.Check("brightness 20", "ok brightness=20");
            Assert.AreEqual(20, real.BrightnessPercent);
        }, "3UJJDY4lUDQ4", "f4YEEivVms64");
    }

    [TestMethod]
    public void RubbishFromACameraLeavesNoFileAndTheNextSnapshotWorks() =>
        Campaign.Check(Gen.Select(Rubbish, Gen.Int[1, 40], Gen.Int[0, 900], Campaign.StartMs), 300, given =>
        {
            (byte[] rubbish, int burstBytes, int afterMs, int startMs) = given;
            var bench = new Bench("none", true, startMs);
            bench.Camera.ImageBytes = 16_000;
            bench.Host.Type("snap\n");
            bench.RunFor(afterMs);

            bench.CameraUart.Device = new Babbler(bench.Clock, bench.CameraUart, rubbish, burstBytes);

            Expect.StartsWith("err ", bench.AwaitReply());
            Assert.AreEqual("", bench.Images.Names);
            bench.CameraUart.Device = bench.Camera;
            Campaign.AssertNoException(bench);
            bench.CheckStart("snap", "ok file=IMG_0001.JPG");
            CollectionAssert.AreEqual(bench.Camera.Picture[..16_000], bench.Images.Content("IMG_0001.JPG"));
        });

    [TestMethod]
    public void WithBytesDroppedRepeatedAndDelayedAVerifiedPictureIsTheCamerasOrAbsent()
    {
        Gen<(LineFault Kind, int Position, int Amount)> fault =
            Gen.Select(Gen.Enum<LineFault>(), Gen.Int[0, 16_000], Gen.Int[1, 255]);
        Campaign.Check(Gen.Select(fault.Array[1, 8], Campaign.StartMs, QuirksOf("vc0706")), 400, given =>
        {
            var bench = new Bench("none", true, given.Item2);
            bench.Camera.Adopt(bench.CameraUart, given.Item3);
            bench.Camera.ImageBytes = 7777;
            bench.Check("config camera-verify on", "ok camera-verify=on");
            foreach ((LineFault kind, int position, int amount) in given.Item1)
            {
                bench.CameraUart.Inject(kind, position, kind == LineFault.Delay ? amount * 4 : amount);
            }

            if (bench.Ask("snap")[0] == 'o')
            {
                CollectionAssert.AreEqual(bench.Camera.Picture[..7777], bench.Images.Content("IMG_0001.JPG")[..7777]);
            }
            else
            {
                Assert.AreEqual("", bench.Images.Names);
            }

            bench.CameraUart.ClearFaults();
            bench.RunFor(4000);

            // Only the next picture shows the driver that it has the wrong code.
            Assert.IsFalse(bench.Camera.IsStopped && !given.Item3.Contains(Quirk.Vc0706ResumesOnlyOnCode2));
            Campaign.AssertNoException(bench);
        });
    }

    private static Gen<Quirk[]> QuirksOf(string device) => Gen.OneOfConst(Simulator.QuirksOf(device)).Array[0, 2];

    /// <summary>Answers anything, on any bus, with the next of its bytes, round and round.</summary>
    private sealed class Babbler(VirtualClock clock, SimulatedUart uart, byte[] bytes, int burstBytes)
        : SimulatedCore(clock, 0), IUartDevice, II2cBus, ISpiBus, IInputPin
    {
        private int _position;
        private bool _isReady;

        public int BaudRate => uart.BaudRate;

        public string Name => "rubbish";

        public bool IsHigh => _isReady;

        public override bool ShowsWhiteHot => false;

        public override bool ShowsBlackHot => false;

        public override bool SwapsLeftAndRight => false;

        public override bool SwapsTopAndBottom => false;

        public override int BrightnessPercent => 0;

        public override int ContrastPercent => 0;

        public override int SettingsHash => 0;

        public void Receive(byte value, long atUs)
        {
            if (uart.SentUntilUs < atUs)
            {
                byte[] burst = new byte[burstBytes];
                uart.Send(burst, 0, Fill(burst, burstBytes), atUs + 500);
            }
        }

        public void Advance(long nowUs)
        {
        }

        public Status Write(int address, byte[] data, int count) => Status.Ok;

        public Status WriteRead(int address, byte[] data, int count, byte[] reply, int replyCount) =>
            Fill(reply, replyCount) > 0 ? Status.Ok : Status.Timeout;

        public bool Open() => false;

        public Status Transfer(byte[] send, byte[] receive, int count)
        {
            _isReady = !_isReady;
            Fill(receive, count);
            return Status.Ok;
        }

        protected override void LoadPowerUpState()
        {
        }

        private int Fill(byte[] target, int count)
        {
            count = bytes.Length == 0 ? 0 : count;
            for (int index = 0; index < count; index++)
            {
                target[index] = bytes[_position++ % bytes.Length];
            }

            return count;
        }
    }
}
