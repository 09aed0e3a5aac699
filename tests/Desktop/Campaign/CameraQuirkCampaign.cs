using CsCheck;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Campaign;

/// <summary>The whole firmware, with a camera that has any mix of the known quirks and loses its power at any moment.</summary>
[TestClass]
public class CameraQuirkCampaign
{
    private static readonly Dictionary<string, Action<SimulatedVc0706, SimulatedUart>> Quirks = new()
    {
        ["length 0 at first"] = (camera, _) => camera.EncodeMs = 800,
        ["late stop"] = (camera, _) => camera.StopReplyMs = 600,
        ["late resume"] = (camera, _) => camera.ResumeReplyMs = 500,
        ["late replies"] = (camera, _) => camera.ReplyDelayMs = 120,
        ["echo"] = (_, uart) => uart.EchoesWrites = true,
        ["noise"] = (camera, _) => camera.NoiseBeforeReplies = [0x00, 0x76, 0x56, 0x0D, 0x0A, 0xFF],
        ["notices"] = (camera, _) => camera.NoticesBeforeReplies = int.MaxValue,
        ["resumes on 2"] = (camera, _) => camera.OnlyResumeCode = 2,
        ["reset unanswered"] = (camera, _) => camera.AcknowledgesReset = false,
        ["short boot text"] = (camera, _) => camera.BootText = "\r\nInit end\r\n",
        ["damaged boot text"] = (camera, _) => camera.BootText = "VC0703 1.00\r\nIn#t #nd\r\n",
        ["slow boot"] = (camera, _) => camera.BootMs = 3500,
        ["starts at 115200"] = (camera, _) => camera.BootBaudRate = 115200,
        ["clone"] = (camera, _) => camera.IsClone = true,
        ["no version"] = (camera, _) => camera.Lack(0x11),
        ["version is an error"] = (camera, _) => camera.Lack(0x11, saysError: true),
        ["no set-port"] = (camera, _) => camera.Lack(0x24),
        ["set-port is an error"] = (camera, _) => camera.Lack(0x24, saysError: true),
        ["no motion"] = (camera, _) => camera.Lack(0x37),
        ["motion is an error"] = (camera, _) => camera.Lack(0x37, saysError: true),
        ["no read-data"] = (camera, _) => camera.Lack(0x30),
        ["no downsize status"] = (camera, _) => camera.Lack(0x55, saysError: true),
    };

    private static readonly Gen<string[]> Mix = Gen.OneOfConst([.. Quirks.Keys]).Array[0, 6];

    private static readonly Gen<string> Setting = Gen.OneOfConst(
        "compression 80", "compression 53", "mirror on", "downsize half", "colour mono", "tv-out off", "alarm-timing 2 100",
        "baud 38400", "baud 57600", "serial-number 2");

    [TestMethod]
    public void EachPictureIsNewAndWholeAndEachLastingCommandIsSentOnce() =>
        Campaign.Check(Gen.Select(Mix, Campaign.StartMs), 60, given =>
        {
            Bench bench = Start(given.Item1, given.Item2);
            for (int shot = 1; shot <= 3; shot++)
            {
                AssertNewPicture(bench);
            }

            bench.Check("camera set resolution qvga", "ok resolution=qvga");
            bench.Check("camera do reset", "ok");
            AssertNewPicture(bench);

            Assert.AreEqual(320, bench.Bridge.Payload.Camera.Camera.SnapshotWidth);
            Assert.AreEqual(1, bench.Camera.LastingWrites);
            Assert.AreEqual(2, bench.Camera.CountOf(0x26));
            Assert.DoesNotContain("camera lost", bench.Host.Events);
            Campaign.AssertNoException(bench);
        });

    [TestMethod]
    public void APowerCutAtAnyMomentLeavesNoWrongPictureAndLosesNoChoice() =>
        Campaign.Check(Gen.Select(Mix, Setting.Array[1, 4], Gen.Int[0, 1500], Gen.Bool, Campaign.StartMs), 150, given =>
        {
            (string[] quirks, string[] settings, int cutAfterMs, bool restartsBoard, int startMs) = given;
            Bench bench = Start(quirks, startMs);
            foreach (string setting in settings)
            {
                string reply = bench.Ask("camera set " + setting);
                Assert.IsTrue(reply[0] == 'o' || (setting[0] == 'b' && quirks.Any(name => name.Contains("set-port"))), reply);
            }

            bench.CheckStart("config save", "ok");
            int wanted = bench.Camera.SettingsHash;
            bench.Host.Type("snap\n");
            bench.RunFor(cutAfterMs);
            byte[] frozen = bench.Camera.Picture[..bench.Camera.PictureLength];
            int shots = bench.Camera.Shots;
            CutPower(bench);
            if (bench.AwaitReply()[0] == 'o')
            {
                byte[] taken = bench.Camera.Shots == shots ? frozen : bench.Camera.Picture[..bench.Camera.PictureLength];
                CollectionAssert.AreEqual(taken, bench.Images.Content("IMG_0001.JPG"));
            }

            if (restartsBoard)
            {
                bench.Restart();
            }

            // A slow camera with an address may be in the last place that is tried patiently.
            bench.RunFor(restartsBoard && quirks.Contains("late replies") ? 20_000 : 4000);
            AssertNewPicture(bench);
            bench.RunFor(2000);
            Assert.AreEqual(wanted, bench.Camera.SettingsHash, bench.Host.Events);
            Campaign.AssertNoException(bench);
        }, "2dnNLrhL95x1");

    [TestMethod]
    public void ACameraThatFallsSilentTimesOutWithinTwoSeconds()
    {
        Gen<string> command = Gen.OneOfConst(
            "snap", "snap send", "camera info", "camera set mirror on", "camera set baud 9600", "camera set resolution qvga",
            "camera set serial-number 3", "camera do reset", "camera do erase-flash confirm", "camera raw 56 00 11 00");
        Campaign.Check(Gen.Select(Mix, Setting, Gen.Int[0, 3000], command, Campaign.StartMs), 150, given =>
        {
            (string[] quirks, string setting, int afterMs, string line, int startMs) = given;
            Bench bench = Start(quirks, startMs);
            bench.Ask("camera set " + setting);
            AssertNewPicture(bench);
            bench.Camera.PowerOff();
            bench.RunFor(afterMs);
            long startUs = bench.Clock.NowUs;

            Expect.StartsWith("err timeout", bench.Ask(line));

            Assert.IsLessThan(2_000_000, bench.Host.LastLineUs - startUs);
        });
    }

    private static Bench Start(string[] quirks, int startMs)
    {
        var bench = new Bench("none", true, startMs);
        foreach (string quirk in quirks)
        {
            Quirks[quirk](bench.Camera, bench.CameraUart);
        }

        CutPower(bench);
        bench.Clock.AdvanceMs(4000);
        return bench;
    }

    private static void CutPower(Bench bench)
    {
        bench.Camera.PowerOff();
        bench.Camera.PowerOn();
    }

    private static void AssertNewPicture(Bench bench)
    {
        int shots = bench.Camera.Shots;
        string reply = bench.Ask("snap");
        Expect.StartsWith("ok file=", reply);
        Assert.IsGreaterThan(shots, bench.Camera.Shots);
        CollectionAssert.AreEqual(bench.Camera.Picture[..bench.Camera.PictureLength], bench.Images.Content(reply[8..20]));
    }
}
