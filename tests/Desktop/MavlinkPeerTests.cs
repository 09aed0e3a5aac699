namespace ThermalBridge.Tests;

/// <summary>The built program against node-mavlink, which shares nothing with it. The conversation is in tests/MavlinkPeer/peer.js.</summary>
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
            Assert.Inconclusive($"Skipped the MAVLink end-to-end test: {(node == null ? "install Node.js, then " : "")}run 'npm ci' in tests/MavlinkPeer.");
        }

        using var storage = new TemporaryFolder();
        using var boardPort = new PseudoTerminal();
        using var peerPort = new PseudoTerminal();
        using Tool board = Tool.Start("--console", boardPort.Path, "--storage", storage.Path);
        boardPort.AwaitConsole();
        boardPort.Write("config rc-palette 6\r\nconfig host mavlink\r\n");
        boardPort.ReadUntil(text => text.Contains("ok host=mavlink\r\n"));
        peerPort.JoinTo(boardPort);

        using var peer = new Tool(node, ["peer.js", peerPort.Path], folder);
        Tool.Result result = peer.Finish();

        Assert.AreEqual(0, result.ExitCode, result.Output + result.Errors);
        Assert.AreEqual("discovery\nzoom\npalette\ncapture\nthermal range\nrc switch\ndecoded 11 kinds\n", result.Output);
        Assert.AreEqual("FF D8", Hex.Of(File.ReadAllBytes(Path.Combine(storage.Path, "IMG_0001.JPG")), 0, 2));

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
}
