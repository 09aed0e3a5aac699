// Drives the camera through MAVSDK 3's camera and ftp plugins: mavsdk-client PORT FOLDER
// The board must have a core that is still starting, a camera, and one picture in its storage. Downloads go to FOLDER.
#include <mavsdk.h>
#include <plugins/camera/camera.h>
#include <plugins/ftp/ftp.h>

#include <chrono>
#include <cstdlib>
#include <functional>
#include <future>
#include <iostream>
#include <thread>

using namespace mavsdk;
using namespace std::chrono_literals;

namespace {

constexpr int camera_id = 100;

void require(bool condition, const std::string& what)
{
    std::cout << (condition ? "passed: " : "failed: ") << what << std::endl;
    if (!condition) {
        std::_Exit(1);
    }
}

bool eventually(const std::function<bool()>& condition)
{
    const auto deadline = std::chrono::steady_clock::now() + 40s;
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) {
            return false;
        }

        std::this_thread::sleep_for(100ms);
    }

    return true;
}

bool download(Ftp& ftp, const std::string& name, const std::string& folder, bool in_bursts)
{
    std::promise<Ftp::Result> end;
    ftp.download_async(name, folder, in_bursts, [&end](Ftp::Result result, Ftp::ProgressData) {
        if (result != Ftp::Result::Next) {
            end.set_value(result);
        }
    });
    return end.get_future().get() == Ftp::Result::Success;
}

std::string palette(Camera& camera)
{
    for (const auto& setting : camera.get_current_settings(camera_id).second) {
        if (setting.setting_id == "PALETTE") {
            return setting.option.option_description;
        }
    }

    return "";
}

} // namespace

int main(int, char** arguments)
{
    const std::string folder = arguments[2];
    Mavsdk mavsdk{Mavsdk::Configuration{ComponentType::GroundStation}};
    require(mavsdk.add_any_connection(std::string("serial://") + arguments[1] + ":115200") == ConnectionResult::Success, "port");
    require(eventually([&] { return !mavsdk.systems().empty() && mavsdk.systems()[0]->has_camera(); }), "heartbeat");

    Camera camera{mavsdk.systems()[0]};
    require(eventually([&] { return !camera.camera_list().cameras.empty(); }), "camera");
    const auto information = camera.camera_list().cameras[0];
    require(information.horizontal_resolution_px == 640, "model " + information.model_name);
    require(eventually([&] { return palette(camera) == "white-hot"; }), "definition");

    Camera::Setting black_hot{};
    black_hot.setting_id = "PALETTE";
    black_hot.option.option_id = "1";
    require(camera.set_setting(camera_id, black_hot) == Camera::Result::Success && palette(camera) == "black-hot", "palette");

    for (size_t count = 1; count <= 2; count++) {
        require(camera.take_photo(camera_id) == Camera::Result::Success, "trigger");
        const auto taken = [&] { return camera.list_photos(camera_id, Camera::PhotosRange::SinceConnection).second; };
        require(eventually([&] { return !taken().empty() && taken().back().index == static_cast<int>(count); }), "picture");
    }

    const auto all = [&] { return camera.list_photos(camera_id, Camera::PhotosRange::All).second; };
    require(eventually([&] { return all().size() == 3; }) && all()[0].file_url == "IMG_0001.JPG", "list");

    Ftp ftp{mavsdk.systems()[0]};
    ftp.set_target_compid(camera_id);
    require(ftp.list_directory("/").second.files.size() == 3, "folder");
    require(download(ftp, "IMG_0002.JPG", folder, false) && download(ftp, "/IMG_0003.JPG", folder, true), "download");
    require(ftp.are_files_identical(folder + "/IMG_0002.JPG", "IMG_0002.JPG").second, "checksum");
    require(ftp.remove_file("IMG_0002.JPG") != Ftp::Result::Success, "read-only");

    require(camera.reset_settings(camera_id) == Camera::Result::Success, "reset");
    std::_Exit(0);
}
