using CsCheck;
using ThermalBridge.Tests.Mavlink;

namespace ThermalBridge.Tests.Campaign;

[TestClass]
public class MavlinkCampaign
{
    private const int SetMode = 530;

    [TestMethod]
    public void NoiseAndDamagedCommandsDoNothingAndTheNextGoodCommandWorks()
    {
        Gen<byte[]> command = Gen.OneOfConst(Frames.ArduPilotZoom, Frames.ArduPilotCapture).Select(Hex.Parse);
        Gen<byte[]> piece = Gen.OneOf(
            Gen.Frequency<byte>((5, Gen.Byte), (1, Gen.OneOfConst<byte>(0xFD, 0xFE, 0, 76))).Array[1, 60],
            Gen.OneOfConst(Frames.Attitude, Frames.AttitudeV1, Frames.SignedAttitude, Frames.DialectMessage).Select(Hex.Parse),

            // Cut by two bytes or more, since a last byte alone can be made up for by the next piece's first.
            Gen.Select(command, Gen.Int[1, 39]).Select((frame, length) => frame[..length]),
            Gen.Select(command, Gen.Int[0, 41], Gen.Int[0, 7]).Select((frame, at, bit) =>
                frame.Select((value, index) => (byte)(index == at ? value ^ (1 << bit) : value)).ToArray()));
        Campaign.Check(Gen.Select(piece.Array[1, 6], Gen.Int[1, 80].Array[1, 6], Campaign.StartMs), 400, given =>
        {
            Vehicle vehicle = new Vehicle("lgc6122", true, "", given.Item3).Started();

            Campaign.Trickle(vehicle.Bench, [.. given.Item1.SelectMany(bytes => bytes)], given.Item2);
            vehicle.Run(300);

            Assert.AreEqual("", vehicle.TakeResults());
            Assert.AreEqual((100, 0), (vehicle.Core.ZoomHundredths, vehicle.Bench.Camera.Shots));
            Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(531, 2, 100));
            Assert.AreEqual(400, vehicle.Core.ZoomHundredths);
        });
    }

    [TestMethod]
    public void AnyCommandWithAnyParametersGetsOneTruthfulResult()
    {
        Gen<float> parameter = Gen.Frequency<float>(
            (6, Gen.OneOfConst<float>(0, 0, 1, 1, 2, -1, 0.001f, 0.5f, 50, 100, 259, 260, 261, 262, 263, 277, 100_000)),
            (1, Gen.OneOfConst(float.NaN, float.PositiveInfinity, float.NegativeInfinity, float.MaxValue, float.Epsilon)),
            (1, Gen.Int.Select(BitConverter.Int32BitsToSingle)));
        Gen<int> id = Gen.OneOf(
            Gen.OneOfConst(203, 245, 511, 512, 521, 522, 525, 527, 529, 530, 531, 531, 2000, 2001, 2002), Gen.Int[0, 65535]);
        var commands = Gen.Select(id, parameter.Array[5]).Array[1, 12];
        Campaign.Check(Gen.Select(Campaign.CoreName, commands, Campaign.StartMs), 300, given =>
        {
            Vehicle vehicle = new Vehicle(given.Item1, true, "", given.Item3).Started();
            foreach ((int command, float[] values) in given.Item2)
            {
                bool isZoomByPercent = command == 531 && values[0] == 2;

                int result = vehicle.Ask(command, values[0], values[1], values[2], values[3], values[4]);

                if (isZoomByPercent && result == Vehicle.Accepted)
                {
                    int narrowest = vehicle.Bench.Bridge.Payload.Core.Core.Maximum(Setting.Zoom);
                    Assert.AreEqual(100 + ((narrowest - 100) * values[1] / 100), vehicle.Core.ZoomHundredths, 7);
                }

                Assert.AreEqual("", vehicle.Run(50).TakeResults());
            }

            Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(SetMode));
        });
    }

    [TestMethod]
    public void EveryTriggerGivesOnePictureOrOneWord()
    {
        var step = Gen.Select(Gen.Int[0, 1500], Gen.OneOfConst(1, 190, 191), Gen.Int[0, 5]);
        Campaign.Check(Gen.Select(Campaign.CoreName, step.Array[1, 15], Campaign.StartMs), 100, given =>
        {
            Vehicle vehicle = new Vehicle(given.Item1, true, "", given.Item3).WithAutopilot().Started();
            int number = 0;
            foreach ((int pauseMs, int sender, int company) in given.Item2)
            {
                vehicle.Run(pauseMs).SenderComponent = sender;
                byte[] trigger = vehicle.Command(2000, 0, 0, 1, ++number);
                vehicle.Send(company switch
                {
                    0 => [.. trigger, .. vehicle.Command(203, fifth: 1)],
                    1 => [.. vehicle.ParameterChange("FFC", 1), .. trigger],
                    2 => [.. vehicle.Command(531, 2, number), .. vehicle.Command(531, 2, 0), .. trigger],
                    _ => trigger,
                });
            }

            Heard[] told = vehicle.Run(10_000).Take(263);
            int stored = told.Count(picture => picture[49] == 1);
            Assert.HasCount(number, told);
            Assert.HasCount(number - stored, vehicle.Take(253));
            Assert.AreEqual(stored, vehicle.TakeResults().Split(' ').Count(result => result == "2000:0"));
            Assert.AreEqual(stored, vehicle.Bench.Images.Names.Split(".JPG").Length - 1);
        });
    }

    [TestMethod]
    public void AnyFtpRequestChangesNothingAndTheNextDownloadWorks()
    {
        Gen<string> path = Gen.OneOf(
            Gen.OneOfConst("", "/", ".", "camera.xml", "/IMG_0001.JPG", "IMG_0002.JPG", "../IMG_0001.JPG", "SNAP.TMP"),
            Gen.Char[(char)0, (char)255].Array[0, 239].Select(characters => new string(characters)));
        Gen<int> offset = Gen.OneOf(Gen.Int[0, 3000], Gen.OneOfConst(0, -1, int.MaxValue, int.MinValue));
        var request = Gen.Select(Gen.OneOf(Gen.Int[0, 16], Gen.Int[0, 255]), path, offset, Gen.Int[-200, 255], Gen.Int[190, 192]);
        Campaign.Check(Gen.Select(Campaign.CoreName, request.Array[1, 20]), 200, given =>
        {
            var vehicle = new Vehicle(given.Item1);
            byte[] picture = [.. Enumerable.Range(0, 2000).Select(index => (byte)(index / 3))];
            vehicle.Bench.Images.Put("IMG_0001.JPG", picture);
            int changes = vehicle.Started().Bench.Images.Changes;
            foreach ((int opcode, string name, int position, int size, int sender) in given.Item2)
            {
                vehicle.Send(new FtpClient(vehicle, sender).Request(opcode, name, position, size));
                vehicle.Run(Math.Abs(size) / 4);
            }

            vehicle.Run(1500).Take(110);
            Assert.AreEqual(changes, vehicle.Bench.Images.Changes);
            CollectionAssert.AreEqual(picture, new FtpClient(vehicle).Download("IMG_0001.JPG"));
            Assert.AreEqual("FIMG_0001.JPG\t2000?", new FtpClient(vehicle).ListAll());
        });
    }
}
