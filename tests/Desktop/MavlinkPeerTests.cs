using ThermalBridge.Desktop;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>The built program against peers that share nothing with it. Their sides are in tests/MavlinkPeer.</summary>
[TestClass]
[DoNotParallelize]
public class MavlinkPeerTests
{
    [TestMethod]
    public void NodeMavlinkDrivesTheCameraIfNodeAndItsPackagesAreInstalled()
    {
        string folder = Path.Combine(Repository.Root, "tests", "MavlinkPeer");
        string node = Tool.Find("node");
        if (node == null || !Directory.Exists(Path.Combine(folder, "node_modules", "node-mavlink")))
        {
            Assert.Inconclusive("Skipped the node-mavlink test: install Node.js, and run 'npm ci' in tests/MavlinkPeer.");
        }

        using var storage = new TemporaryFolder();
        using var downloads = new TemporaryFolder();
        using var boardPort = new PseudoTerminal();
        using var peerPort = new PseudoTerminal();
        using Tool board = Tool.Start("--console", boardPort.Path, "--storage", storage.Path);
        boardPort.AwaitConsole();
        boardPort.Write("config rc-palette 6\r\nconfig host mavlink\r\n");
        boardPort.ReadUntil(text => text.Contains("ok host=mavlink\r\n"));
        peerPort.JoinTo(boardPort);

        using var peer = new Tool(node, ["peer.js", peerPort.Path, downloads.Path], folder);
        Tool.Result result = peer.Finish();

        Assert.AreEqual(0, result.ExitCode, result.Output + result.Errors);
        Assert.AreEqual(
            "discovery\nzoom\npalette\ncapture\ndownloads during a capture\nthermal range\nrc switch\ndecoded 13 kinds\n",
            result.Output);
        ExpectSameFile(storage.PathOf("IMG_0001.JPG"), downloads.PathOf("IMG_0001.JPG"));
        ExpectSameFile(Path.Combine(Repository.Root, "docs", "camera-definition.xml"), downloads.PathOf("camera.xml"));
        Assert.AreEqual("FF D8 FF E1", Hex.Of(File.ReadAllBytes(downloads.PathOf("IMG_0001.JPG")), 0, 4));
        if (Tool.Find("exiftool") is string exiftool)
        {
            string[] arguments = ["-s3", "-c", "%+.6f", "-GPSPosition", downloads.PathOf("IMG_0001.JPG")];
            using var reader = new Tool(exiftool, arguments);
            Assert.AreEqual("-33.856784, -70.648270\n", reader.Finish().Output);
        }

        // The console comes back, and finds a palette that only the RC switch has chosen.
        peerPort.Dispose();
        DateTime lastSent = DateTime.UtcNow;
        boardPort.ReadUntil(text =>
        {
            if (DateTime.UtcNow - lastSent > TimeSpan.FromSeconds(3))
            {
                lastSent = DateTime.UtcNow;
                boardPort.Write("+++");
            }

            return text.Contains("! host console\r\n");
        });
        boardPort.Write("\r\nconfig palette\r\n");
        boardPort.ReadUntil(text => text.Contains("ok palette=black-hot\r\n") || text.Contains("ok palette=white-hot\r\n"));
    }

    [TestMethod]
    public void MavsdkFindsACoreThatStartsLateIfItsClientIsNamed()
    {
        string client = Environment.GetEnvironmentVariable("THERMALBRIDGE_MAVSDK_CLIENT");
        if (string.IsNullOrEmpty(client))
        {
            Assert.Inconclusive("Skipped the MAVSDK test: set THERMALBRIDGE_MAVSDK_CLIENT; see docs/mavlink.md.");
        }

        using var storage = new TemporaryFolder();
        using var downloads = new TemporaryFolder();
        using var corePort = new PseudoTerminal();
        using var boardPort = new PseudoTerminal();
        using var peerPort = new PseudoTerminal();
        File.WriteAllBytes(storage.PathOf("IMG_0001.JPG"), [0xFF, 0xD8, 0xFF, 0xD9]);
        using Tool board = Tool.Start(
            "--console", boardPort.Path, "--storage", storage.Path, "--core", "auto:" + corePort.Path, "--camera", "vc0706");
        boardPort.AwaitConsole();
        boardPort.Write("config host mavlink\r\n");
        boardPort.ReadUntil(text => text.Contains("ok host=mavlink\r\n"));
        SimulatedCore core = StartCore("lgc6122", corePort);
        peerPort.JoinTo(boardPort);

        // A home of its own keeps MAVSDK from using a definition that it has cached.
        using var peer = new Tool("env", ["HOME=" + downloads.Path, client, peerPort.Path, downloads.Path]);
        Tool.Result result = peer.Finish();

        Assert.AreEqual(0, result.ExitCode, result.Output + result.Errors);
        Expect.Contains("passed: model lgc6122", result.Output);
        Expect.Contains("passed: palette", result.Output);
        corePort.Dispose();
        Assert.IsTrue(core.ShowsWhiteHot, "the reset");
        ExpectSameFile(storage.PathOf("IMG_0002.JPG"), downloads.PathOf("IMG_0002.JPG"));
        ExpectSameFile(storage.PathOf("IMG_0003.JPG"), downloads.PathOf("IMG_0003.JPG"));
    }

    private static void ExpectSameFile(string expected, string actual) =>
        CollectionAssert.AreEqual(File.ReadAllBytes(expected), File.ReadAllBytes(actual), actual);

    /// <summary>Powers a simulated core up on a port. It answers once it has booted.</summary>
    private static SimulatedCore StartCore(string name, PseudoTerminal port)
    {
        var rig = new SimulatedRig(new RealTime());
        rig.Attach(name);
        rig.Core.PowerOff();
        rig.Core.PowerOn();
        byte[] reply = new byte[4096];
        port.Serve(() =>
        {
            byte[] request = port.Read(1);
            if (request.Length > 0)
            {
                rig.Uart.BaudRate = port.BaudRate == 0 ? 230400 : port.BaudRate;
                rig.Uart.Write(request, 0, request.Length);
            }

            port.Write(reply[..rig.Uart.Read(reply, 0, reply.Length)]);
        });
        return rig.Core;
    }
}
